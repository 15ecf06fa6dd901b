namespace RetroEngine.Assets;

/// <summary>Reads PCX files: monochrome, up to 16 colours in planes or packed, 256 colours, RGB and RGBA.</summary>
internal static class PcxReader
{
    private const int HeaderSize = 128;
    private const int TailPaletteSize = 769;
    private const int LongestRun = 63;

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(1);
        (byte version, bool runs, int bits) = (file.Byte(), file.Byte() == 1, file.Byte());
        (int left, int top) = (file.UInt16(), file.UInt16());
        (int width, int height) = (file.UInt16() - left + 1, file.UInt16() - top + 1);
        ContentLimits.CheckImage(path, width, height);
        file.Seek(65);
        (int planes, int stride, bool gray) = (file.Byte(), file.UInt16(), file.UInt16() == 2);
        if ((bits, planes) is not ((1, >= 1 and <= 4) or (2 or 4 or 8, 1) or (8, 3 or 4)) || stride * 8 < width * bits)
        {
            throw file.Fault($"a PCX of {planes} planes of {bits} bits in rows of {stride} bytes cannot be read");
        }

        file.Seek(HeaderSize);
        file.Require((long)stride * planes * height / LongestRun);
        byte[] data = Unpack(ref file, stride * planes * (long)height, runs);
        var palette = bits * planes == 8 ? TailPalette(ref file, gray) : HeaderPalette(bytes, version, bits * planes);
        var image = new Image(width, height);
        for (int y = 0; y < height; y++)
        {
            var line = data.AsSpan(y * stride * planes, stride * planes);
            var row = image.ColorRow(y);
            for (int x = 0; x < width; x++)
            {
                int value = planes == 3 && bits == 8 ? 255 << 24 : 0;
                for (int plane = 0; plane < planes; plane++)
                {
                    value |= PackedBits.At(line[(plane * stride)..], x, bits) << (plane * bits);
                }

                row[x] = bits * planes <= 8
                    ? palette[value]
                    : new Rgba((byte)value, (byte)(value >> 8), (byte)(value >> 16), (byte)(value >> 24));
            }
        }

        return image;
    }

    private static byte[] Unpack(ref ByteReader file, long size, bool runs)
    {
        ContentLimits.Check(file.Path, "unpacked bytes", size, ContentLimits.FileBytes);
        byte[] data = new byte[size];
        for (int at = 0; at < data.Length;)
        {
            byte first = file.Byte();
            (int count, byte value) = runs && first >= 0xC0 ? (first & LongestRun, file.Byte()) : (1, first);
            data.AsSpan(at, Math.Min(count, data.Length - at)).Fill(value);
            at += count;
        }

        return data;
    }

    private static Rgba[] TailPalette(ref ByteReader file, bool gray)
    {
        if (gray && file.Remaining < TailPaletteSize)
        {
            return [.. Enumerable.Range(0, 256).Select(level => new Rgba((byte)level, (byte)level, (byte)level))];
        }

        file.Skip(file.Remaining - TailPaletteSize);
        return file.Byte() == 12 ? Colors(file.Take(768)) : throw file.Fault("the PCX image has lost its palette");
    }

    private static Rgba[] HeaderPalette(byte[] bytes, byte version, int bits)
    {
        var stored = Colors(bytes.AsSpan(16, 48));
        if (bits == 1)
        {
            return version is 0 or 3 || stored[0] == stored[1] ? [Rgba.Black, Rgba.White] : stored;
        }

        // Versions 0 and 3 store no palette and mean the EGA's own.
        return version is 0 or 3 ? [.. Enumerable.Range(0, 16).Select(EgaColor)] : stored;
    }

    private static Rgba EgaColor(int index)
    {
        byte Level(int bit) => (byte)((((index >> bit) & 1) * 170) + ((index >> 3) * 85));
        return new Rgba(Level(2), index == 6 ? (byte)85 : Level(1), Level(0));
    }

    private static Rgba[] Colors(ReadOnlySpan<byte> triples) =>
        [.. triples.ToArray().Chunk(3).Select(color => new Rgba(color[0], color[1], color[2]))];
}
