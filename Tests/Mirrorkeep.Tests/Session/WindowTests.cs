using System.Diagnostics;

namespace Mirrorkeep.Tests;

public sealed class WindowTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly TempFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Real_keys_start_a_game_move_the_hero_and_save_and_the_next_run_continues()
    {
        Assert.SkipWhen(VirtualDisplay.Missing is not null, VirtualDisplay.Missing ?? "");
        using var display = new VirtualDisplay(800, 450);
        using var first = Play(display, () =>
        {
            // Leaving saves the gems on the bridge, which tells when he has run far enough.
            Repeat(() => Saved().Has("place"), () => display.Do("key", "Return", "sleep", "0.5"));
            Repeat(() => Saved().Get("gems", 0) > 0, () =>
            {
                display.Do("sleep", "0.7", "keydown", "w", "sleep", "1.5", "keyup", "w");
                Type(display, "Escape", "Up", "Return");
                display.Do("sleep", "1.5", "key", "Return", "sleep", "1");
            });
        });
        int gems = Saved().Get("gems", 0);
        double seconds = Saved().Get("seconds", 0.0);
        Assert.Equal((Keep.FileOf("courtyard"), gems), (first.App.Progress.Place, first.App.Progress.Gems));

        var written = File.GetLastWriteTimeUtc(_user.PathOf("saves/adventure.save"));
        using var second = Play(display, () => Repeat(
            () => File.GetLastWriteTimeUtc(_user.PathOf("saves/adventure.save")) > written,
            () => display.Do("key", "Return", "sleep", "0.5")));
        Assert.Equal((Keep.FileOf("courtyard"), gems), (second.App.Tree.ScenePath, second.App.Progress.Gems));
        Assert.True(second.App.Progress.Seconds >= seconds);
        Assert.Null(second.App.Tree.Find("Bridge/Gem1"));
    }

    private static void Type(VirtualDisplay display, params string[] keys) =>
        Array.ForEach(keys, key => display.Do("key", key, "sleep", "0.3"));

    private static void Repeat(Func<bool> isDone, Action act)
    {
        for (var clock = Stopwatch.StartNew(); !isDone(); act())
        {
            Assert.True(clock.Elapsed < Patience, "the game did not answer the keys");
        }
    }

    private SaveData Saved()
    {
        using var app = new App(new AppOptions { UserFolder = _user.Root, Log = TextWriter.Null });
        return app.Saves.Load("adventure") ?? new SaveData();
    }

    /// <summary>Plays the real program in a window, and returns the game as its recording leaves it.</summary>
    private Keep Play(VirtualDisplay display, Action play)
    {
        string recording = _user.PathOf("run.replay");
        string program = Path.Combine(AppContext.BaseDirectory, "Mirrorkeep.dll");
        using var game = display.Start("dotnet", [program, "--user-dir", _user.Root, "--record", recording]);
        display.FocusWindow("Mirrorkeep");
        play();
        Assert.Equal((0, "", ""), game.Terminate());

        var keep = new Keep(replay: Replay.Load(recording));
        while (!keep.App.IsQuitting)
        {
            keep.Tick();
        }

        Assert.Null(keep.App.Replays.DriftTick);
        return keep;
    }
}
