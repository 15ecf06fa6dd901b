namespace RetroEngine.Raster;

/// <summary>A bitmap or a rectangle of pixels that is being drawn, with its first row at the origin.</summary>
internal unsafe struct PixelImage
{
    /// <summary>One bit a pixel, highest leftmost, in rows of whole bytes; null for a rectangle of pixels.</summary>
    public byte* Bits;
    public uint* Pixels;
    public int Width;
    public int Height;
    public Vector2 Origin;
    public Vector2 Zoom;

    /// <summary>One pixel of a bitmap, as 0 or 1; there are none outside it.</summary>
    public readonly int BitAt(int column, int row)
    {
        if ((uint)column >= (uint)Width || (uint)row >= (uint)Height)
        {
            return 0;
        }

        int bytesPerRow = (Width + 7) >> 3;
        return (Bits[row * bytesPerRow + (column >> 3)] >> (7 - (column & 7))) & 1;
    }
}
