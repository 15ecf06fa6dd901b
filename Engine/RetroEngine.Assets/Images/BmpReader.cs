namespace RetroEngine.Assets;

/// <summary>Reads Windows and OS/2 bitmaps: 1 to 32 bits, bit fields and run lengths, which stb lacks.</summary>
internal static class BmpReader
{
    // What may follow a run of no pixels. Any greater value counts pixels that are stored one by one.
    private const byte EndOfRow = 0;
    private const byte EndOfImage = 1;
    private const byte Jump = 2;

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        var header = new BmpHeader(file);
        file.Seek(header.PixelsAt);
        return header.Packing is BmpPacking.Runs8 or BmpPacking.Runs4 ? ReadRuns(file, header) : ReadRows(file, header);
    }

    private static Span<Rgba> StoredRow(Image image, BmpHeader header, int y) =>
        image.ColorRow(header.IsTopDown ? y : image.Height - 1 - y);

    private static Image ReadRows(ByteReader file, BmpHeader header)
    {
        // Rows are padded to four bytes, though some writers leave the last one bare.
        int rowSize = ((header.Width * header.Bits) + 7) / 8;
        int stride = (rowSize + 3) / 4 * 4;
        var pixels = file.Take(((long)stride * (header.Height - 1)) + rowSize);
        var image = new Image(header.Width, header.Height);
        for (int y = 0; y < image.Height; y++)
        {
            var source = pixels.Slice(y * stride, rowSize);
            var row = StoredRow(image, header, y);
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = header.Bits <= 8
                    ? header.Palette[PackedBits.At(source, x, header.Bits)]
                    : ColorOf(source.Slice(x * header.Bits / 8, header.Bits / 8), header);
            }
        }

        UnusedAlpha.MakeOpaque(image);
        return image;
    }

    private static Rgba ColorOf(ReadOnlySpan<byte> pixel, BmpHeader header)
    {
        uint value = 0;
        for (int part = 0; part < pixel.Length; part++)
        {
            value |= (uint)pixel[part] << (part * 8);
        }

        var masks = header.Masks;
        byte alpha = masks.Alpha == 0 ? byte.MaxValue : Channel(value, masks.Alpha);
        return new Rgba(Channel(value, masks.Red), Channel(value, masks.Green), Channel(value, masks.Blue), alpha);
    }

    private static byte Channel(uint value, uint mask) =>
        (byte)(mask == 0 ? 0 : (((value & mask) * 255L) + (mask / 2)) / mask);

    /// <summary>Pixels that the runs skip take the palette's first colour, as they do in Windows.</summary>
    private static Image ReadRuns(ByteReader file, BmpHeader header)
    {
        file.Require(2);
        var image = new Image(header.Width, header.Height);
        image.Colors.Fill(header.Palette[0]);
        int x = 0;
        int y = 0;
        while (y < image.Height)
        {
            int count = file.Byte();
            byte value = file.Byte();
            switch (count, value)
            {
                case (0, EndOfImage):
                    return image;
                case (0, EndOfRow):
                    x = 0;
                    y++;
                    break;
                case (0, Jump):
                    x += file.Byte();
                    y += file.Byte();
                    break;
                case (0, _):
                    var stored = file.Take(((value * header.Bits) + 15) / 16 * 2);
                    Paint(StoredRow(image, header, y)[x..], stored, value, header);
                    x += value;
                    break;
                default:
                    Paint(StoredRow(image, header, y)[x..], [value], count, header);
                    x += count;
                    break;
            }

            x = Math.Min(x, image.Width);
        }

        return image;
    }

    /// <summary>Paints as many pixels as fit, going round the source when it is too short.</summary>
    private static void Paint(Span<Rgba> row, ReadOnlySpan<byte> source, int count, BmpHeader header)
    {
        int stored = source.Length * 8 / header.Bits;
        for (int i = 0; i < Math.Min(count, row.Length); i++)
        {
            row[i] = header.Palette[PackedBits.At(source, i % stored, header.Bits)];
        }
    }
}
