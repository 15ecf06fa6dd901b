using System.Diagnostics;
using System.Globalization;

namespace Mirrorkeep.Tests;

public sealed class WindowTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly TempFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Real_keys_start_a_game_move_the_hero_and_save_and_the_next_run_continues()
    {
        Assert.SkipWhen(VirtualDisplay.Missing is not null, VirtualDisplay.Missing ?? "");
        using var display = new VirtualDisplay(800, 450);

        using var first = Play(display, () => GatherGems(display));
        int gems = Saved().Get("gems", 0);
        double seconds = Saved().Get("seconds", 0.0);
        Assert.Equal((Keep.FileOf("courtyard"), gems), (first.App.Progress.Place, first.App.Progress.Gems));

        using var second = Play(display, () => EnterLevel(display));
        Assert.Equal((Keep.FileOf("courtyard"), gems), (second.App.Tree.ScenePath, second.App.Progress.Gems));
        Assert.True(second.App.Progress.Seconds >= seconds);
        Assert.Null(second.App.Tree.Find("Bridge/Gem1"));
    }

    /// <summary>Presses the title's first button until the HUD's first heart shows.</summary>
    private static void EnterLevel(VirtualDisplay display) =>
        Repeat(() => display.Screenshot().At(98, 66) is { R: > 0.7f, G: < 0.45f }, () => Type(display, "Return"));

    private static void Type(VirtualDisplay display, string key) => display.Do("key", key, "sleep", "0.5");

    private static void Repeat(Func<bool> isDone, Action act)
    {
        var clock = Stopwatch.StartNew();
        while (!isDone())
        {
            Assert.True(clock.Elapsed < Patience, "the game did not answer the keys");
            act();
        }
    }

    /// <summary>Runs towards the bridge and saves. On a slow machine it takes several goes, each longer.</summary>
    private void GatherGems(VirtualDisplay display)
    {
        int runSeconds = 0;
        Repeat(() => Saved().Get("gems", 0) > 0, () =>
        {
            EnterLevel(display);
            runSeconds += 2;
            display.Do("keydown", "w", "sleep", runSeconds.ToString(CultureInfo.InvariantCulture), "keyup", "w");
            Type(display, "Escape");

            // The click is on "Save and leave".
            display.Do("mousemove", "390", "268", "sleep", "0.3");
            display.Do("mousemove", "400", "270", "click", "1", "sleep", "1");
        });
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

        var keep = new Keep(replay: Replay.Load(recording)).PlayToEnd();
        Assert.Null(keep.App.Replays.DriftTick);
        return keep;
    }
}
