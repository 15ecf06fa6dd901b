namespace RetroEngine.Raster;

/// <summary>A rectangle of whole pixels; in a framebuffer, y counts up from the bottom row.</summary>
/// <param name="X">The first column.</param>
/// <param name="Y">The first row.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct PixelRect(int X, int Y, int Width, int Height)
{
    /// <summary>The pixels in both rectangles; all zero when there are none.</summary>
    public PixelRect Intersect(PixelRect other)
    {
        int x = Math.Max(X, other.X);
        int y = Math.Max(Y, other.Y);
        long width = Math.Min((long)X + Width, (long)other.X + other.Width) - x;
        long height = Math.Min((long)Y + Height, (long)other.Y + other.Height) - y;
        return width > 0 && height > 0 ? new PixelRect(x, y, (int)width, (int)height) : default;
    }
}
