namespace RetroEngine.Player.Tests;

public sealed class WindowTests : IDisposable
{
    private readonly ProbeProject _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_resized_window_scales_the_picture_and_the_mouse_and_takes_keys_and_text()
    {
        Assert.SkipWhen(VirtualDisplay.Missing is not null, VirtualDisplay.Missing ?? "");
        using var display = new VirtualDisplay(1000, 700);
        using var game = display.Start("dotnet", _project.Command());
        Assert.Equal("ready", game.ReadLine());
        var window = display.FocusWindow("Probe");
        display.Do("windowmove", window, "0", "0", "windowsize", window, "1000", "700");
        WaitForPicture(display, (180, 110, 640, 480));

        display.Do("mousemove", "381", "211", "click", "1");
        Assert.Equal("click 100 50", game.ReadLine());
        display.Do("key", "F3");
        WaitForPicture(display, (33, 0, 933, 700));
        display.Do("key", "F2");
        Assert.Equal("typing", game.ReadLine());
        display.Do("sleep", "0.1", "type", "Q");
        Assert.Equal("text Q", game.ReadLine());
        display.Do("key", "Escape");
        Assert.Equal((0, "", ""), game.Finish());
    }

    [Fact]
    public void A_run_at_the_keyboard_replays_to_the_same_hashes_at_another_rate_and_on_another_cpu()
    {
        Assert.SkipWhen(VirtualDisplay.Missing is not null, VirtualDisplay.Missing ?? "");
        var replay = _project.Folder.PathOf("run.replay");
        using var display = new VirtualDisplay();
        using var game = display.Start("dotnet", _project.Command("--record", replay, "--stats", "--threads", "2"));
        Assert.Equal("ready", game.ReadLine());
        display.FocusWindow("Probe");
        display.Do("keydown", "Right");
        Assert.Equal("right", game.ReadLine());
        display.Do("sleep", "0.1", "keyup", "Right");
        Assert.Equal("stopped", game.ReadLine());
        var (exitCode, recorded, _) = game.Terminate();
        Assert.Equal(0, exitCode);

        using var slow = display.Start("dotnet", _project.Command("--replay", replay, "--stats", "--fps", "17"));
        using var headless = new ChildProcess(
            "dotnet",
            _project.Command("--replay", replay, "--stats", "--headless", "--threads", "1"),
            ("DOTNET_EnableAVX512", "0"));
        Assert.All([slow.Finish(), headless.Finish()], played =>
        {
            Assert.Equal((0, ""), (played.ExitCode, played.Errors));
            Assert.Contains("stopped", played.Output);
            Assert.Equal(ProbeProject.Hashes(recorded), ProbeProject.Hashes(played.Output));
        });
    }

    private static void WaitForPicture(VirtualDisplay display, (int X, int Y, int Width, int Height) expected)
    {
        SpinWait.SpinUntil(() => LitArea(display.Screenshot()) == expected, TimeSpan.FromSeconds(30));
        Assert.Equal(expected, LitArea(display.Screenshot()));
    }

    // The scene's background is magenta, and the borders are black.
    private static (int X, int Y, int Width, int Height) LitArea(Image image)
    {
        var left = image.Width;
        var top = image.Height;
        var right = -1;
        var bottom = -1;
        for (var pixel = 0; pixel < image.Width * image.Height; pixel++)
        {
            if (image.Pixels.AsSpan(pixel * 4, 3) is [> 200, < 50, > 200])
            {
                var (y, x) = Math.DivRem(pixel, image.Width);
                left = Math.Min(left, x);
                top = Math.Min(top, y);
                right = Math.Max(right, x);
                bottom = Math.Max(bottom, y);
            }
        }

        return (left, top, right - left + 1, bottom - top + 1);
    }
}
