namespace RetroEngine.Tests;

public class AppTests
{
    [Fact]
    public void Systems_run_by_phase_then_order_then_adding()
    {
        using var game = new TestGame();
        var ran = new List<string>();
        game.App.AddSystem(Phase.Late, _ => ran.Add("late"))
            .AddSystem(Phase.Update, _ => ran.Add("second"))
            .AddSystem(Phase.Update, _ => ran.Add("third"))
            .AddSystem(Phase.Update, _ => ran.Add("first"), order: -1)
            .AddSystem(Phase.Start, _ => ran.Add("start"));
        game.Tick();
        Assert.Equal(["start", "first", "second", "third", "late"], ran);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(60)]
    [InlineData(144)]
    public void Any_frame_rate_gives_sixty_ticks_a_second(int framesPerSecond)
    {
        using var game = new TestGame();
        for (int frame = 0; frame < framesPerSecond * 10; frame++)
        {
            Assert.InRange(game.App.Advance(1.0 / framesPerSecond), 0, 1);
        }

        Assert.InRange(game.App.Time.Ticks, 599, 600);
    }

    [Fact]
    public void A_stall_is_not_caught_up_with()
    {
        using var game = new TestGame();
        game.App.Advance(10);
        game.App.Advance(0);
        Assert.Equal(5, game.App.Time.Ticks);
    }

    [Fact]
    public void The_state_hash_follows_the_seed_and_every_field()
    {
        static ulong Hash(long seed, float speed)
        {
            using var game = new TestGame("[[node]]\npath = 'A'\nProbe = {}", new AppOptions { Seed = seed });
            game["A"].Get<Probe>().Speed = speed;
            return game.Tick(3).App.StateHash();
        }

        Assert.Equal(Hash(1, 1), Hash(1, 1));
        Assert.NotEqual(Hash(1, 1), Hash(2, 1));
        Assert.NotEqual(Hash(1, 1), Hash(1, 1.0000001f));
    }

    [Fact]
    public void A_span_of_time_that_is_not_a_number_does_not_stop_the_clock()
    {
        using var game = new TestGame();
        game.App.Advance(double.NaN);
        game.App.Advance(0.04);
        Assert.Equal(2, game.App.Time.Ticks);
    }

    [Fact]
    public void Content_cannot_command_the_terminal_through_a_message()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\n\"\\u001b[2J\" = {}");
        Assert.Contains("unknown component '?[2J'", Assert.Throws<ContentException>(game.Start).Message);
        game.App.Log.Write("\u001b]0;title\a");
        Assert.Equal("?]0;title?", game.Log.Trim());
    }

    [Fact]
    public void The_random_sequence_is_SplitMix64_and_stays_in_range()
    {
        var random = new RandomSource(0);
        Assert.Equal(0xE220A8397B1DCDAF, random.NextBits());
        Assert.Equal([-2, -1, 0, 1, 2], Enumerable.Range(0, 200).Select(_ => random.NextInt(-2, 3)).Distinct().Order());
    }

    [Theory]
    [InlineData("nmae = 'x'", "1:1: unknown key 'nmae'; did you mean 'name'?")]
    [InlineData("[display]\nsiez = [1, 1]", "2:1: unknown key 'siez' in [display]; did you mean 'size'?")]
    [InlineData("[display]\nsize = [0, 1]", "2:8: expected [width, height]")]
    [InlineData("main_scene = 'mian.scene.toml'", "1:14: 'mian.scene.toml'")]
    [InlineData("format = 9", "1:10: the file is in format 9")]
    public void A_fault_in_the_project_file_is_explained(string text, string message)
    {
        using var game = new TestGame().With("project.toml", text);
        Assert.StartsWith(
            "project.toml:" + message,
            Assert.Throws<ContentException>(game.Start).Faults[0].ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_steady_tick_of_moving_timing_and_signalling_nodes_allocates_nothing()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Probe = {}
            Groups = { names = ["things"] }
            Timer = { seconds = 0.05, loop = true }
            Connections = { signals = [{ signal = "timeout", to = "B", method = "show" }] }
            [[node]]
            path = "A/B"
            Transform3D = {}
            """);
        int timeouts = 0;
        game["A"].Connect("timeout", _ => timeouts++);
        game.App.AddSystem(Phase.Update, (Node node, ref Probe probe) =>
            node.Get<Transform3D>().Rotation.Y += game.App.Tree.InGroup("things").Count);
        Assert.Equal(0, Allocations.Of(() => game.Tick().App.StateHash()));
        Assert.Equal(40, timeouts);
    }
}
