using System.Globalization;
using System.Text.Json;

namespace RetroEngine.Player.Tests;

public sealed class HeadlessTests : IDisposable
{
    private readonly ProbeProject _project = new();

    private TempFolder Folder => _project.Folder;

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Stats_are_one_json_line_and_the_screenshot_has_the_asked_size()
    {
        Folder.Write("game/other.scene.toml", ProbeProject.Scene);
        var picture = Folder.PathOf("new folder/x.png");
        var (exitCode, output, errors) = _project.Play(
            new() { Frames = 3, Stats = true, Size = new(64, 48), Scene = "other.scene.toml", Screenshot = picture });

        Assert.Equal((0, ""), (exitCode, errors));
        using var stats = JsonDocument.Parse(Assert.Single(output.Trim().Split('\n')));
        Assert.Equal(
            ["frames", "scene", "median_ms", "p99_ms", "allocated_bytes_per_frame", "state_hash", "frame_hash"],
            stats.RootElement.EnumerateObject().Select(property => property.Name));
        Assert.StartsWith("""{"frames":3,"scene":"other.scene.toml",""", output);
        var image = Image.Decode(File.ReadAllBytes(picture), picture);
        Assert.Equal((64, 48), (image.Width, image.Height));
        Assert.Equal([255, 0, 255, 255], image.Pixels[..4]);
    }

    [Fact]
    public void A_capture_is_written_and_does_not_change_the_picture()
    {
        var plain = _project.Play(new() { Frames = 2, Stats = true });
        var captured = _project.Play(new() { Frames = 2, Stats = true, Capture = Folder.PathOf("x.gltrace") });
        Assert.Equal(ProbeProject.Hashes(plain.Output), ProbeProject.Hashes(captured.Output));
        Assert.NotEmpty(File.ReadAllBytes(Folder.PathOf("x.gltrace")));
    }

    [Theory]
    [InlineData(false, false, 1)]
    [InlineData(false, true, 601)]
    [InlineData(true, false, 700)]
    public void Only_the_frames_that_can_be_observed_are_drawn(bool stats, bool screenshot, int expected)
    {
        var options = new PlayerOptions
        {
            Frames = 700,
            Size = new(8, 8),
            Stats = stats,
            Screenshot = screenshot ? Folder.PathOf("x.png") : null,
        };
        int drawn = 0;
        var run = _project.Play(options, app => app.AddSystem(Phase.Draw, _ => drawn++));
        Assert.Equal((0, expected), (run.ExitCode, drawn));
    }

    [Fact]
    public void A_crash_before_the_start_leaves_a_log_and_offers_no_replay()
    {
        var crashed = _project.Play(new() { Frames = 1 }, _ => throw new FormatException());
        Assert.EndsWith(".log", Assert.Single(Directory.GetFiles(Folder.PathOf("user/crashes"))));
        Assert.DoesNotContain("--replay", crashed.Errors);
    }

    [Fact]
    public void Bad_content_is_one_line_and_exit_code_1()
    {
        Folder.Write("game/main.scene.toml", "[[node]]\npath = \"A\"\nSound = { volum = 1 }\n");
        var (exitCode, output, errors) = _project.Play(new() { Frames = 1, Stats = true });
        Assert.Equal((1, ""), (exitCode, output));
        Assert.StartsWith("main.scene.toml:3:11: unknown field 'volum'", Assert.Single(errors.Trim().Split('\n')));
    }

    [Fact]
    public void A_file_that_cannot_be_written_fails_before_the_first_tick()
    {
        var ticks = 0;
        var run =
            _project.Play(new() { Frames = 9, Record = Folder.Root }, app => app.AddSystem(Phase.Update, _ => ticks++));
        Assert.Equal((1, 0), (run.ExitCode, ticks));
        Assert.Contains("cannot write the file: it is a folder", run.Errors);
    }

    [Theory]
    [InlineData("--size", "320")]
    [InlineData("--size", "0x10")]
    [InlineData("--frames", "0")]
    [InlineData("--frames", "many")]
    [InlineData("--threads", "-1")]
    [InlineData("--screenshot", "--stats")]
    [InlineData("--scene")]
    [InlineData("--seed")]
    [InlineData("--mod")]
    [InlineData("--mod", "a", "--mod", "")]
    [InlineData("--frames", "1", "--frames", "2")]
    [InlineData("--colour")]
    public void Bad_usage_is_exit_code_2(params string[] flags) =>
        Assert.Equal(2, GamePlayer.Run(["--headless", .. flags], Folder.PathOf("nowhere")));

    [Fact]
    public void A_drift_fails_the_run_and_names_its_tick()
    {
        var replay = Folder.PathOf("run.replay");
        _project.Play(new() { Frames = 20, Record = replay });
        Assert.Equal(0, _project.Play(new() { Replay = replay }).ExitCode);
        var drifted = _project.Play(
            new() { Replay = replay },
            app => app.AddSystem(Phase.Update, _ => app.Random.State += app.Time.Ticks / 12));
        Assert.Equal(1, drifted.ExitCode);
        Assert.Contains("drifted at tick 12", drifted.Errors);
    }

    [Fact]
    public void A_crash_leaves_a_log_and_a_replay_that_crashes_again()
    {
        var crashed = _project.Play(new() { Frames = 50 }, app =>
        {
            CrashOnAccept(app);
            app.AddSystem(
                Phase.Update, _ => app.Input.Send(InputEvent.Action("ui_accept", app.Time.Ticks >= 9 ? 1 : 0)));
        });

        Assert.Equal(1, crashed.ExitCode);
        var log = File.ReadAllText(Assert.Single(Directory.GetFiles(Folder.PathOf("user/crashes"), "*.log")));
        Assert.All(["game: Probe", "tick: 10", "broke in tick 10", "a last word"], line => Assert.Contains(line, log));
        var replay = Assert.Single(Directory.GetFiles(Folder.PathOf("user/crashes"), "*.replay"));
        Assert.Contains(replay, crashed.Errors);
        Assert.Contains("broke in tick 10", _project.Play(new() { Replay = replay }, CrashOnAccept).Errors);

        static void CrashOnAccept(App app) => app.AddSystem(Phase.Update, _ =>
        {
            if (app.Input.JustPressed("ui_accept"))
            {
                app.Log.Write("a last word");
                throw new InvalidOperationException($"broke in tick {app.Time.Ticks}");
            }
        });
    }

    [Fact]
    public void Only_the_last_ten_crash_reports_are_kept()
    {
        for (var day = 10; day < 22; day++)
        {
            Folder.Write($"user/crashes/crash-200001{day}.log", "");
            Folder.Write($"user/crashes/crash-200001{day}.replay", "");
        }

        _project.Play(new() { Frames = 2 }, app => app.AddSystem(Phase.Update, _ => throw new FormatException()));

        var kept = Directory.GetFiles(Folder.PathOf("user/crashes")).Select(Path.GetFileName).Order().ToArray();
        Assert.Equal((20, "crash-20000113.log"), (kept.Length, kept[0]));
    }

    [Fact]
    public void A_game_that_is_killed_while_it_saves_keeps_every_save_that_had_finished()
    {
        Folder.Write("game/main.scene.toml", ProbeProject.Scene + "[[node]]\npath = \"Autosave\"\n");
        var lastSaved = 0;
        for (var round = 0; round < 3; round++)
        {
            using (var game = new ChildProcess("dotnet", _project.Command("--headless", "--size", "8x8")))
            {
                for (var lines = 0; lines < 10; lines++)
                {
                    lastSaved = game.ReadLine().Split(' ') is ["saved", var count]
                        ? int.Parse(count, CultureInfo.InvariantCulture)
                        : lastSaved;
                }
            }

            using var next = new TestGame(options: new AppOptions { UserFolder = Folder.PathOf("user") });
            Assert.InRange(next.App.Saves.Load("auto")!.Get("count", 0), Math.Max(lastSaved, 9), int.MaxValue);
            Assert.Empty(next.Log);
        }
    }

    [Fact]
    public void A_run_from_the_build_folder_leaves_a_profile_for_the_next_start()
    {
        Assert.SkipWhen(Environment.ProcessorCount < 2, "the runtime records no profile on one core");
        var profile = new FileInfo(Path.Combine(AppContext.BaseDirectory, "startup.jitprofile"));
        profile.Delete();
        using var game = new ChildProcess("dotnet", _project.Command("--headless", "--frames", "1"));
        Assert.Equal((0, "", ""), game.Finish());
        Assert.InRange(profile.Length, 1000, long.MaxValue);
    }

    [Fact]
    public void With_no_display_one_line_names_headless()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "only on Linux can a process be left without a display");
        using var game = new ChildProcess(
            "dotnet",
            _project.Command("--frames", "1"),
            ("DISPLAY", null),
            ("WAYLAND_DISPLAY", null),
            ("XDG_RUNTIME_DIR", null),
            ("SDL_VIDEO_DRIVER", null),
            ("SDL_VIDEODRIVER", null));
        var (exitCode, _, errors) = game.Finish();
        Assert.Equal(1, exitCode);
        Assert.Contains("--headless", Assert.Single(errors.Trim().Split('\n')));
    }
}
