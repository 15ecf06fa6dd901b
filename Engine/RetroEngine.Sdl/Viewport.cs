namespace RetroEngine.Sdl;

/// <summary>Where the game's screen lies in the window, in the window's real pixels.</summary>
internal readonly record struct Viewport(int X, int Y, int Width, int Height)
{
    /// <summary>Centres the screen at its own shape; a window too small for a whole multiple shrinks it.</summary>
    public static Viewport Fit(int screenWidth, int screenHeight, int windowWidth, int windowHeight, Scaling scaling)
    {
        var scale = Math.Min((double)windowWidth / screenWidth, (double)windowHeight / screenHeight);
        if (scaling == Scaling.Whole && scale >= 1)
        {
            scale = Math.Floor(scale);
        }

        var width = Math.Max(1, (int)Math.Round(screenWidth * scale));
        var height = Math.Max(1, (int)Math.Round(screenHeight * scale));
        return new Viewport((windowWidth - width) / 2, (windowHeight - height) / 2, width, height);
    }
}
