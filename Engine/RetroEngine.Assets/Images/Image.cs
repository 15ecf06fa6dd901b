namespace RetroEngine.Assets;

/// <summary>A picture in memory: 8-bit RGBA, not premultiplied, top row first.</summary>
public sealed class Image
{
    /// <summary>Makes a transparent picture.</summary>
    public Image(int width, int height)
        : this(width, height, new byte[ByteCount(width, height)])
    {
    }

    /// <summary>Wraps pixels without copying them.</summary>
    public Image(int width, int height, byte[] pixels)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(pixels.Length, ByteCount(width, height));
        (Width, Height, Pixels) = (width, height, pixels);
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>Four bytes a pixel: red, green, blue and alpha.</summary>
    public byte[] Pixels { get; }

    internal Span<byte> Row(int y) => Pixels.AsSpan(y * Width * 4, Width * 4);

    internal Span<Rgba> Colors => System.Runtime.InteropServices.MemoryMarshal.Cast<byte, Rgba>(Pixels.AsSpan());

    internal Span<Rgba> ColorRow(int y) => Colors.Slice(y * Width, Width);

    /// <summary>Copies this whole picture into another, with its top left at (x, y).</summary>
    internal void CopyTo(Image target, int x, int y)
    {
        for (int row = 0; row < Height; row++)
        {
            ColorRow(row).CopyTo(target.ColorRow(y + row)[x..]);
        }
    }

    private static int ByteCount(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        return checked(width * height * 4);
    }
}
