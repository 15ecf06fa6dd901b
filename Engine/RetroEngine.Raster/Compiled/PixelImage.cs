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

    public readonly int BitAt(int column, int row) => (uint)column < (uint)Width && (uint)row < (uint)Height
        ? Bits[row * (Width + 7 >> 3) + (column >> 3)] >> 7 - (column & 7) & 1
        : 0;
}
