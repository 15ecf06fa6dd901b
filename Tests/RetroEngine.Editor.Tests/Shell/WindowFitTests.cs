using Avalonia;

namespace RetroEngine.Editor.Tests;

public sealed class WindowFitTests
{
    [Theory]
    [InlineData(1280, 800, 1248, 736)]
    [InlineData(800, 480, 768, 416)]
    [InlineData(2560, 1440, 1440, 900)]
    public void The_window_and_its_frame_fit_the_screen(int screenWidth, int screenHeight, int width, int height) =>
        Assert.Equal(
            new Size(width, height), WindowFit.Within(new Size(1440, 900), new Size(screenWidth, screenHeight)));
}
