using RetroEngine.Sdl;

namespace RetroEngine.Player.Tests;

public sealed class ViewportTests
{
    [Theory]
    [InlineData(1000, 700, Scaling.Whole, 180, 110, 640, 480)]
    [InlineData(960, 720, Scaling.Whole, 0, 0, 960, 720)]
    [InlineData(1000, 700, Scaling.Smooth, 33, 0, 933, 700)]
    [InlineData(160, 200, Scaling.Whole, 0, 40, 160, 120)]
    [InlineData(0, 0, Scaling.Whole, 0, 0, 1, 1)]
    public void The_screen_is_centred_at_its_own_shape(
        int windowWidth, int windowHeight, Scaling scaling, int x, int y, int width, int height) =>
        Assert.Equal(new Viewport(x, y, width, height), Viewport.Fit(320, 240, windowWidth, windowHeight, scaling));
}
