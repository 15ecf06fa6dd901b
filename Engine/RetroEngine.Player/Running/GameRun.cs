using RetroEngine.Lua;
using RetroEngine.Sdl;

namespace RetroEngine;

/// <summary>One run of a game, from its flags to its exit code.</summary>
internal sealed class GameRun(PlayerOptions options, TextWriter output, TextWriter errors)
{
    private bool _hasEnded;

    /// <summary>Plays a project's folder or pack, or with null a game that is made in code.</summary>
    public int Play(string? content, Action<App>? configure = null)
    {
        using var log = new RecentLog(errors);
        try
        {
            var replay = options.Replay is null ? null : Replay.Load(options.Replay);
            using var app = GameSetup.Create(content, options, replay, log);
            return PlayGuarded(app, configure, log);
        }
        catch (Exception error) when (error is ContentException or PlatformException)
        {
            errors.WriteLine(error.Message);
            return ExitCode.Failed;
        }
    }

    private int PlayGuarded(App app, Action<App>? configure, RecentLog log)
    {
        AppDomain.CurrentDomain.UnhandledException += ReportOtherThread;
        try
        {
            app.AddPlugin(new LuaPlugin { Output = output });
            configure?.Invoke(app);
            app.Mods.Load(options.Mods, installed: !options.NoMods);
            app.Start();
            if (configure is null && app.Tree.ScenePath is null && app.Project.Autoload is [])
            {
                throw new ContentException(Project.FileName, Project.NoMainScene);
            }

            return PlayStarted(app);
        }
        catch (Exception error) when (error is not (ContentException or PlatformException))
        {
            errors.WriteLine($"the game crashed: {error}");
            CrashReport.Write(app, error, log);
            return ExitCode.Failed;
        }
        catch (ContentException error) when (app.Time.Ticks > 0 && !_hasEnded)
        {
            // Content that fails in the middle of play is worth a replay too.
            errors.WriteLine(error.Message);
            CrashReport.Write(app, error, log);
            return ExitCode.Failed;
        }
        finally
        {
            AppDomain.CurrentDomain.UnhandledException -= ReportOtherThread;
        }

        void ReportOtherThread(object sender, UnhandledExceptionEventArgs crash) =>
            CrashReport.Write(app, (Exception)crash.ExceptionObject, log);
    }

    private int PlayStarted(App app)
    {
        OutputFile.Prepare(options.Record);
        OutputFile.Prepare(options.Screenshot);
        OutputFile.Prepare(options.Capture);
        app.Replays.RecordsChecksums = options.Record is not null;
        var loop = new GameLoop(app, options);
        try
        {
            loop.Run();
            _hasEnded = true;
        }
        finally
        {
            if (app.Time.Ticks > 0 || _hasEnded)
            {
                OutputFile.Write(options.Record, () => ReplayFormat.Encode(app.Replays.Recording));
            }
        }

        var picture = app.Screen.Screenshot();
        OutputFile.Write(options.Screenshot, () => picture.ToPng(alpha: false));
        OutputFile.Write(options.Capture, () => loop.Capture);
        if (loop.Stats is { } stats)
        {
            var frameHash = Envelope.Checksum(picture.Pixels);
            output.WriteLine(stats.ToJson(app.Tree.ScenePath ?? "", app.StateHash(), frameHash));
        }

        return app.Replays.DriftTick is null ? ExitCode.Done : ExitCode.Failed;
    }
}
