namespace RetroEngine.Assets;

/// <summary>Reads Windows and OS/2 bitmaps: 1 to 32 bits, bit fields and run lengths, which stb lacks.</summary>
internal static class BmpReader
{
    private const int FileHeaderSize = 14;
    private const int CoreHeaderSize = 12;
    private const int InfoHeaderSize = 40;

    private enum Packing
    {
        None,
        Runs8,
        Runs4,
        BitFields,
        Jpeg,
        Png,
        AlphaBitFields,
    }

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(10);
        (uint pixelsAt, uint headerSize) = (file.UInt32(), file.UInt32());
        bool core = headerSize == CoreHeaderSize;
        (long width, long signedHeight) = core ? (file.UInt16(), file.UInt16()) : (file.Int32(), file.Int32());
        ContentLimits.CheckImage(path, width, Math.Abs(signedHeight));
        file.Skip(2);
        int bits = file.UInt16();
        var packing = headerSize >= 20 ? (Packing)file.Int32() : Packing.None;
        if ((packing, bits) is not ((Packing.None, 1 or 2 or 4 or 8 or 16 or 24 or 32) or (Packing.Runs8, 8)
            or (Packing.Runs4, 4) or (Packing.BitFields or Packing.AlphaBitFields, 16 or 32)))
        {
            throw file.Fault($"a BMP of {bits} bits with compression {(int)packing} cannot be read; save it as PNG");
        }

        uint[] masks = ReadMasks(ref file, packing, bits, headerSize);
        file.Seek(FileHeaderSize + (long)headerSize);
        var palette = ReadPalette(ref file, bits <= 8 ? 1 << bits : 0, core ? 3 : 4, pixelsAt);
        file.Seek(pixelsAt);

        bool runs = packing is Packing.Runs8 or Packing.Runs4;
        long stride = ((width * bits) + 31) / 32 * 4;
        long rowBytes = ((width * bits) + 7) / 8;
        file.Require(runs ? 2 : (stride * (Math.Abs(signedHeight) - 1)) + rowBytes);
        var image = new Image((int)width, (int)Math.Abs(signedHeight));
        if (runs)
        {
            ReadRuns(ref file, image, palette, bits, signedHeight < 0);
            return image;
        }

        for (int y = 0; y < image.Height; y++)
        {
            file.Seek(pixelsAt + (y * stride));
            ReadRow(
                file.Take(rowBytes), image.ColorRow(signedHeight < 0 ? y : image.Height - 1 - y), bits, palette, masks);
        }

        UnusedAlpha.MakeOpaque(image);
        return image;
    }

    private static uint[] ReadMasks(ref ByteReader file, Packing packing, int bits, uint headerSize)
    {
        if (packing is not (Packing.BitFields or Packing.AlphaBitFields))
        {
            return bits == 16 ? [0x7C00, 0x3E0, 0x1F, 0] : [0xFF0000, 0xFF00, 0xFF, bits == 32 ? 0xFF000000 : 0];
        }

        file.Seek(FileHeaderSize + InfoHeaderSize);
        bool hasAlpha = packing == Packing.AlphaBitFields || headerSize >= 56;
        return [file.UInt32(), file.UInt32(), file.UInt32(), hasAlpha ? file.UInt32() : 0];
    }

    private static Rgba[] ReadPalette(ref ByteReader file, int most, int entrySize, uint pixelsAt)
    {
        var palette = new Rgba[256];
        Array.Fill(palette, Rgba.Black);
        for (int i = 0; i < most && file.Position + entrySize <= pixelsAt; i++)
        {
            var entry = file.Take(entrySize);
            palette[i] = new Rgba(entry[2], entry[1], entry[0]);
        }

        return palette;
    }

    private static void ReadRow(ReadOnlySpan<byte> source, Span<Rgba> row, int bits, Rgba[] palette, uint[] masks)
    {
        for (int x = 0; x < row.Length; x++)
        {
            if (bits <= 8)
            {
                row[x] = palette[PackedBits.At(source, x, bits)];
                continue;
            }

            uint value = 0;
            for (int part = 0; part < bits / 8; part++)
            {
                value |= (uint)source[(x * (bits / 8)) + part] << (part * 8);
            }

            byte alpha = masks[3] == 0 ? byte.MaxValue : Channel(value, masks[3]);
            row[x] = new Rgba(Channel(value, masks[0]), Channel(value, masks[1]), Channel(value, masks[2]), alpha);
        }
    }

    private static byte Channel(uint value, uint mask) =>
        (byte)(mask == 0 ? 0 : (((value & mask) * 255L) + (mask / 2)) / mask);

    /// <summary>Pixels that the runs skip take the palette's first colour, as they do in Windows.</summary>
    private static void ReadRuns(ref ByteReader file, Image image, Rgba[] palette, int bits, bool topDown)
    {
        image.Colors.Fill(palette[0]);
        (long x, long y) = (0, 0);
        while (y < image.Height)
        {
            (int count, byte value) = (file.Byte(), file.Byte());
            if (count == 0 && value < 3)
            {
                (x, y) = value switch
                {
                    0 => (0, y + 1),
                    1 => (0, image.Height),
                    _ => (x + file.Byte(), y + file.Byte()),
                };
                continue;
            }

            bool literal = count == 0;
            count = literal ? value : count;
            var source = literal ? file.Take(((count * bits) + 15) / 16 * 2) : default;
            var row = image.ColorRow((int)(topDown ? y : image.Height - 1 - y));
            for (int i = 0; i < count && x < row.Length; i++, x++)
            {
                row[(int)x] =
                    palette[literal ? PackedBits.At(source, i, bits) : PackedBits.At([value], i % (8 / bits), bits)];
            }
        }
    }
}
