using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>A picture in memory: 8-bit RGBA, not premultiplied, top row first.</summary>
public sealed class Image
{
    /// <summary>Makes a transparent picture.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is under 1, or the pixels would take over 2 GB.</exception>
    public Image(int width, int height)
        : this(width, height, new byte[ByteCount(width, height)])
    {
    }

    /// <summary>Wraps pixels without copying them.</summary>
    /// <exception cref="ArgumentException">A side is under 1, or there are not four bytes for each pixel.</exception>
    public Image(int width, int height, byte[] pixels)
    {
        ArgumentNullException.ThrowIfNull(pixels);
        int needed = ByteCount(width, height);
        if (pixels.Length != needed)
        {
            throw new ArgumentException(
                $"a picture of {width}x{height} needs {needed} bytes, not {pixels.Length}", nameof(pixels));
        }

        Width = width;
        Height = height;
        Pixels = pixels;
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>Four bytes a pixel: red, green, blue and alpha.</summary>
    public byte[] Pixels { get; }

    internal Span<Rgba> Colors => MemoryMarshal.Cast<byte, Rgba>(Pixels.AsSpan());

    /// <summary>
    /// Reads a PNG, JPEG, BMP, TGA, GIF, PBM, PGM, PPM, PCX or Aseprite file; of an animation, the first frame.
    /// </summary>
    /// <param name="files">Where to find it, such as the app's files or a loader's context.</param>
    /// <param name="path">The file's path from the project's root.</param>
    /// <exception cref="ContentException">The file is missing, damaged, too large or of another kind.</exception>
    public static Image Load(IFileReader files, string path)
    {
        ArgumentNullException.ThrowIfNull(files);
        return Decode(files.ReadBytes(path), path);
    }

    /// <summary>Decodes the bytes of any file that <see cref="Load"/> reads.</summary>
    /// <param name="bytes">The whole file, whose first bytes say what kind it is.</param>
    /// <param name="path">The name for messages. TGA has no signature, so its name must end in <c>.tga</c>.</param>
    /// <exception cref="ContentException">The bytes are damaged, too large a picture or of another kind.</exception>
    public static Image Decode(byte[] bytes, string path)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        ArgumentNullException.ThrowIfNull(path);
        return ImageImporter.Decode(bytes, path);
    }

    /// <summary>Gives the bytes of a PNG file of this picture.</summary>
    /// <param name="alpha">False leaves alpha out, which makes every pixel opaque.</param>
    public byte[] ToPng(bool alpha = true) => Png.Encode(this, alpha);

    internal Span<byte> Row(int y) => Pixels.AsSpan(y * Width * 4, Width * 4);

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
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, Array.MaxLength / 4 / width);
        return width * height * 4;
    }
}
