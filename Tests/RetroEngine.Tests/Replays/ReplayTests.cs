namespace RetroEngine.Tests;

public sealed class ReplayTests : IDisposable
{
    private readonly TempFolder _user = new();

    private string ReplayFile => _user.PathOf("run.replay");

    public void Dispose() => _user.Dispose();

    [Fact]
    public void A_replay_holds_the_seed_the_bindings_and_the_saves_that_were_loaded()
    {
        using (var earlier = Game(Live()))
        {
            earlier.Start().App.Input.Rebind("jump", Binding.Of(Key.J));
            Press(earlier, Key.J);
        }

        var recorded = Record(200);
        Directory.Delete(_user.PathOf("saves"), recursive: true);
        File.Delete(_user.PathOf("settings.dat"));
        using var played = Play();
        Assert.Equal(
            (recorded, 200, null), (played.App.StateHash(), played.App.Time.Ticks, played.App.Replays.DriftTick));
        Assert.True(played["Hero"].Get<Transform2D>().Rotation > 1);
    }

    [Fact]
    public void Playing_a_replay_leaves_the_players_files_alone()
    {
        Record(100);
        Directory.Delete(_user.PathOf("saves"), recursive: true);
        using (var played = Play())
        {
            Assert.True(played.App.Saves.Exists("slot"));
            played.App.Window.IsFullscreen = true;
        }

        Assert.Equal([ReplayFile], Directory.GetFileSystemEntries(_user.Root));
    }

    [Fact]
    public void A_save_that_failed_fails_again_in_the_replay()
    {
        _user.Write("saves", "a file where the folder should be");
        var recorded = Record(100);
        using var played = Play();
        Assert.Equal((recorded, false), (played.App.StateHash(), played.App.Saves.Exists("slot")));
    }

    [Theory]
    [InlineData(23)]
    [InlineData(144)]
    public void The_frame_rate_and_live_input_change_nothing(int framesPerSecond)
    {
        var recorded = Record(101);
        using var game = Game(Replay.Load(ReplayFile).Configure(Live()));
        while (!game.App.IsQuitting)
        {
            game.App.Input.Send(InputEvent.KeyDown(Key.A));
            game.App.Advance(1.0 / framesPerSecond);
        }

        Assert.Equal(recorded, game.App.StateHash());
    }

    [Fact]
    public void A_drift_is_reported_at_its_first_tick()
    {
        Record(100);
        using var played = Play(app => app.AddSystem(Phase.Update, _ =>
            app.Tree.Scene["Hero"].Get<Transform2D>().Scale.X += app.Time.Ticks >= 37 ? 1 : 0));
        Assert.Equal(37, played.App.Replays.DriftTick);
        Assert.StartsWith("the replay drifted at tick 37", Assert.Single(played.Log.Trim().Split('\n')));
    }

    [Fact]
    public void Every_kind_of_event_reads_back()
    {
        InputEvent[] events =
        [
            InputEvent.Text('é'), InputEvent.MouseMove(new(1.5f, -2), new(3, 4)), InputEvent.Wheel(new(0, -1)),
            InputEvent.PadConnected(3, -99), InputEvent.PadMove(PadAxis.LeftY, -0.3f, 3), InputEvent.Focus(false),
            InputEvent.Action("jump", 0.5f, 2), InputEvent.KeyLabel(Key.W, "Z"),
            InputEvent.KeyDown(Key.A, repeat: true),
        ];
        using var game = Game(Live()).Start().Tick(5);
        Array.ForEach(events, game.App.Input.Send);
        game.Tick().App.Replays.Recording.Save(ReplayFile);
        Assert.Equal(events.Select(each => (5, each)), Replay.Load(ReplayFile).Events);
    }

    [Fact]
    public void Fifteen_busy_minutes_fit_in_150_kilobytes()
    {
        using var game = Game(new AppOptions { Threads = 1 }).Start();
        game.App.Replays.RecordsChecksums = true;
        Script(game, 15 * 60 * 60);
        game.App.Replays.Recording.Save(ReplayFile);
        Assert.InRange(new FileInfo(ReplayFile).Length, 1000, 150_000);
    }

    [Fact]
    public void A_damaged_replay_is_refused_by_name()
    {
        Record(10);
        File.WriteAllBytes(ReplayFile, File.ReadAllBytes(ReplayFile)[..^1]);
        var refusal = Assert.Throws<ContentException>(() => Replay.Load(ReplayFile));
        Assert.Equal($"{ReplayFile}:1:1: cannot read the replay: it is damaged, or is no replay", refusal.Message);
    }

    private static TestGame Game(AppOptions options)
    {
        var game = new TestGame("[[node]]\npath = \"Hero\"\nTransform2D = {}\n", options)
            .With("project.toml", $"main_scene = \"{TestGame.MainScene}\"\n{ActionTests.Project}");
        game.App.AddSystem<Transform2D>(Phase.Update, static (node, ref hero) =>
        {
            var app = node.App;
            hero.Position += app.Input.Vector("left", "right", "up", "down") * app.Random.NextFloat();
            if (app.Input.JustPressed("jump"))
            {
                var data = app.Saves.Load("slot") ?? new SaveData();
                data.Set("jumps", data.Get("jumps", 0) + 1);
                hero.Rotation = app.Saves.Save("slot", data) ? data.Get("jumps", 0) : -1;
            }
        });
        return game;
    }

    private static void Press(TestGame game, Key key)
    {
        game.App.Input.Send(InputEvent.KeyDown(key));
        game.Tick();
    }

    private static void Script(TestGame game, int ticks)
    {
        Key[] keys = [Key.W, Key.A, Key.S, Key.D, Key.Space, Key.J];
        var random = new Random(1);
        for (var tick = 0; tick < ticks; tick++)
        {
            if (random.Next(ticks > 1000 ? 10 : 2) == 0)
            {
                var key = keys[random.Next(keys.Length)];
                game.App.Input.Send(game.App.Input.IsKeyPressed(key) ? InputEvent.KeyUp(key) : InputEvent.KeyDown(key));
            }

            game.Tick();
        }
    }

    private AppOptions Live(long seed = 0) => new() { UserFolder = _user.Root, Threads = 1, Seed = seed };

    private ulong Record(int ticks)
    {
        using var game = Game(Live(seed: 42)).Start();
        game.App.Replays.RecordsChecksums = true;
        Script(game, ticks);
        game.App.Replays.Recording.Save(ReplayFile);
        return game.App.StateHash();
    }

    private TestGame Play(Action<App>? configure = null)
    {
        var game = Game(Replay.Load(ReplayFile).Configure(Live()));
        configure?.Invoke(game.App);
        while (!game.App.IsQuitting)
        {
            game.Tick();
        }

        return game;
    }
}
