namespace Mirrorkeep.Tests;

/// <summary>These measure the process's memory, so nothing else may run beside them.</summary>
[CollectionDefinition(nameof(SoakTests), DisableParallelization = true)]
[Collection(nameof(SoakTests))]
public sealed class SoakTests
{
    private const int TicksPerVisit = 4200;
    private const int Rounds = 4;
    private const int TicksPerDrop = 600;

    private static readonly string[] Actions =
        [
            "forward", "forward", "back", "left", "right", "jump", "jump", "swing", "use", "look_left", "look_right",
            "look_up", "look_down",
        ];

    public static TheoryData<string> Levels => [.. Keep.Levels];

    [Fact]
    public void A_hundred_thousand_ticks_of_random_input_neither_crash_nor_strand_nor_leak()
    {
        using var keep = new Keep("courtyard");
        var random = new Random(8);
        List<long> memory = [];
        for (int round = 0; round < Rounds; round++)
        {
            // The renderer keeps buffers as large as its busiest view, so only the unmeasured round draws.
            Array.ForEach(Keep.Levels, level => Visit(keep, level, random, draws: round == 0));
            Enter(keep, "courtyard");
            memory.Add(GC.GetTotalMemory(forceFullCollection: true));
        }

        Assert.True(keep.App.Time.Ticks >= 100_000);
        Assert.Equal("", keep.Log);

        // All that may grow is the recording of the input, which is kept for crash reports.
        Assert.InRange(memory[^1] - memory[1], long.MinValue, 1_000_000);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void A_steady_frame_allocates_nothing(string level)
    {
        using var keep = new Keep(level);

        // Buffers grow when an enemy first meets a wall, or particles make the busiest frame so far, and then settle.
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ => Allocations.Of(() => keep.Tick(), rounds: 300)));
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ => Allocations.Of(() => keep.Tick().App.Draw(), 20)));
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Drawing_leaves_the_state_as_it_was(string level)
    {
        using var drawn = new Keep(level);
        using var unseen = new Keep(level);
        for (int frame = 0; frame < 3; frame++)
        {
            drawn.Tick(frame).App.Draw();
            unseen.Tick(frame);
        }

        Assert.Equal(unseen.Tick().App.StateHash(), drawn.Tick().App.StateHash());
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
            Assert.True(
                ticksAloft < 400 && Length(keep.Feet) < 220, $"the hero is stranded at {keep.Feet} in the {level}");
        }
    }
}
