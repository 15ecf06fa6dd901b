namespace Mirrorkeep.Tests;

/// <summary>These measure the process's memory, so nothing else may run beside them.</summary>
[CollectionDefinition(nameof(SoakTests), DisableParallelization = true)]
[Collection(nameof(SoakTests))]
public sealed class SoakTests
{
    private const int TicksPerVisit = 4200;
    private const int Rounds = 4;
    private const int TicksPerDrop = 600;
    private const int MaxTicksAloft = 399;
    private const float WorldRadius = 220;

    private static readonly string[] Actions =
    [
        "forward", "forward", "back", "left", "right", "jump", "jump", "swing", "use",
        "look_left", "look_right", "look_up", "look_down",
    ];

    [Fact]
    public void A_hundred_thousand_ticks_of_random_input_neither_crash_nor_strand_nor_leak()
    {
        using var keep = new Keep("courtyard");
        var random = new Random(8);
        List<long> memory = [];
        for (int round = 0; round < Rounds; round++)
        {
            // The renderer keeps buffers as large as its busiest view, so only the unmeasured round draws.
            foreach (string level in Keep.Levels)
            {
                Visit(keep, level, random, draws: round == 0);
            }

            Enter(keep, "courtyard");
            memory.Add(GC.GetTotalMemory(forceFullCollection: true));
        }

        Assert.True(keep.App.Time.Ticks >= 100_000);
        Assert.Equal("", keep.Log);

        // All that may grow is the recording of the input, which is kept for crash reports.
        Assert.InRange(memory[^1] - memory[1], long.MinValue, 1_000_000);
    }

    private static void Enter(Keep keep, string level)
    {
        keep.Tick(70).App.Progress.StartAnew();
        keep.App.Adventure.Travel(Keep.FileOf(level));
        keep.Tick(31);
    }

    private static void Visit(Keep keep, string level, Random random, bool draws)
    {
        Enter(keep, level);
        var places = keep.App.Tree.With<Pickup>().ToList().ConvertAll(node => node.GlobalPosition3D);
        int ticksAloft = 0;
        for (int tick = 0; tick < TicksPerVisit; tick++)
        {
            if (random.Next(7) == 0)
            {
                keep.Hold(Actions[random.Next(Actions.Length)], random.Next(2) == 0);
            }

            keep.Tick();
            if (draws && tick % 200 == 0)
            {
                keep.App.Draw();
            }

            if (keep.App.Adventure.Hero is not { } hero || keep.App.Tree.ScenePath != Keep.FileOf(level))
            {
                continue;
            }

            // Chance alone would never get far, so he is now and then dropped where a pickup lies.
            if (tick % TicksPerDrop == TicksPerDrop - 1)
            {
                hero.GlobalPosition3D = places[random.Next(places.Count)];
            }

            ticksAloft = hero.Get<CharacterBody3D>().IsOnFloor ? 0 : ticksAloft + 1;
            if (ticksAloft > MaxTicksAloft || !(Length(keep.Feet) < WorldRadius))
            {
                Assert.Fail($"the hero is stranded at {keep.Feet} in the {level}");
            }
        }
    }
}
