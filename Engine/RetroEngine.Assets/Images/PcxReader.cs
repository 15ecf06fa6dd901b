namespace RetroEngine.Assets;

/// <summary>Reads PCX files: monochrome, up to 16 colours in planes or packed, 256 colours, RGB and RGBA.</summary>
internal static class PcxReader
{
    private const int HeaderPaletteAt = 16;
    private const int PlanesAt = 65;
    private const int HeaderSize = 128;
    private const int TailPaletteMark = 12;
    private const int TailPaletteSize = 1 + (256 * 3);

    // A byte with its top two bits set counts the repeats of the next.
    private const int RunMark = 0xC0;
    private const int MaxRun = 63;

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(1);
        byte version = file.Byte();
        bool hasRuns = file.Byte() == 1;
        int bits = file.Byte();
        int left = file.UInt16();
        int top = file.UInt16();
        int width = file.UInt16() - left + 1;
        int height = file.UInt16() - top + 1;
        ContentLimits.CheckImage(path, width, height);
        file.Seek(PlanesAt);
        int planes = file.Byte();
        int stride = file.UInt16();
        bool isGray = file.UInt16() == 2;
        if ((bits, planes) is not ((1, >= 1 and <= 4) or (2 or 4 or 8, 1) or (8, 3 or 4)) || stride * 8 < width * bits)
        {
            throw file.Fault($"a PCX of {planes} planes of {bits} bits in rows of {stride} bytes cannot be read");
        }

        file.Seek(HeaderSize);
        int lineSize = stride * planes;
        byte[] data = Unpack(ref file, (long)lineSize * height, hasRuns);
        var palette = (bits * planes) switch
        {
            < 8 => HeaderPalette(bytes, version, bits * planes),
            8 => TailPalette(ref file, isGray),
            _ => null,
        };
        var image = new Image(width, height);
        for (int y = 0; y < height; y++)
        {
            ReadLine(data.AsSpan(y * lineSize, lineSize), image.ColorRow(y), planes, bits, palette);
        }

        return image;
    }

    /// <summary>A line holds its planes one after another. Without a palette, they are the channels.</summary>
    private static void ReadLine(ReadOnlySpan<byte> line, Span<Rgba> row, int planes, int bits, Rgba[]? palette)
    {
        int stride = line.Length / planes;
        for (int x = 0; x < row.Length; x++)
        {
            int value = 0;
            for (int plane = 0; plane < planes; plane++)
            {
                value |= PackedBits.At(line[(plane * stride)..], x, bits) << (plane * bits);
            }

            byte alpha = planes == 4 ? (byte)(value >> 24) : byte.MaxValue;
            row[x] = palette?[value] ?? new Rgba((byte)value, (byte)(value >> 8), (byte)(value >> 16), alpha);
        }
    }

    private static byte[] Unpack(ref ByteReader file, long size, bool hasRuns)
    {
        file.Require(size / MaxRun);
        ContentLimits.Check(file.Path, "unpacked bytes", size, ContentLimits.FileBytes);
        byte[] data = new byte[size];
        var left = data.AsSpan();
        while (!left.IsEmpty)
        {
            byte first = file.Byte();
            bool isRun = hasRuns && first >= RunMark;
            int count = isRun ? Math.Min(first - RunMark, left.Length) : 1;
            left[..count].Fill(isRun ? file.Byte() : first);
            left = left[count..];
        }

        return data;
    }

    private static Rgba[] TailPalette(ref ByteReader file, bool isGray)
    {
        if (isGray && file.Remaining < TailPaletteSize)
        {
            return [.. Enumerable.Range(0, 256).Select(level => new Rgba((byte)level, (byte)level, (byte)level))];
        }

        file.Skip(file.Remaining - TailPaletteSize);
        byte mark = file.Byte();
        return mark == TailPaletteMark ? Colors(file.Rest) : throw file.Fault("the PCX image has lost its palette");
    }

    private static Rgba[] HeaderPalette(byte[] bytes, byte version, int bits)
    {
        var stored = Colors(bytes.AsSpan(HeaderPaletteAt, 16 * 3));
        if (bits == 1)
        {
            return version is 0 or 3 || stored[0] == stored[1] ? [Rgba.Black, Rgba.White] : stored;
        }

        // Versions 0 and 3 store no palette and mean the EGA's own.
        return version is 0 or 3 ? [.. Enumerable.Range(0, 16).Select(EgaColor)] : stored;
    }

    /// <summary>An index has bits for bright, red, green and blue; the EGA turns its dark yellow to brown.</summary>
    private static Rgba EgaColor(int index)
    {
        const int Brown = 6;
        byte Level(int bit) => (byte)((((index >> bit) & 1) * 170) + ((index >> 3) * 85));

        return new Rgba(Level(2), index == Brown ? (byte)85 : Level(1), Level(0));
    }

    private static Rgba[] Colors(ReadOnlySpan<byte> triples) =>
        [.. triples.ToArray().Chunk(3).Select(color => new Rgba(color[0], color[1], color[2]))];
}
