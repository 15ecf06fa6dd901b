namespace RetroEngine.Assets;

/// <summary>Reads TGA files: true colour, grey or with a palette, plain or in runs, from any corner.</summary>
internal static class TgaReader
{
    private const int KindAt = 2;
    private const int PaletteDepthAt = 7;
    private const int HeaderSize = 18;

    private const int Indexed = 1;
    private const int HasRuns = 8;
    private const int AlphaBits = 15;
    private const int RightToLeft = 16;

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        int idLength = file.Byte();
        bool hasPalette = file.Byte() == 1;
        int kind = file.Byte();
        int firstColor = file.UInt16();
        int colors = file.UInt16();
        int colorSize = (file.Byte() + 7) / 8;
        file.Skip(4); // The picture's place on a screen.
        int width = file.UInt16();
        int height = file.UInt16();
        int pixelSize = (file.Byte() + 7) / 8;
        int flags = file.Byte();
        ContentLimits.CheckImage(path, width, height);
        file.Skip(idLength);
        var palette = file.Take(hasPalette ? colors * colorSize : 0);
        CheckPixels(file, width * height, pixelSize, (kind & HasRuns) != 0);

        // stb misreads a palette that starts past index 0, and refuses one on a true-colour image.
        int entries = (kind & ~HasRuns) == Indexed ? Math.Min(firstColor + colors, ushort.MaxValue) : 0;
        byte[] wholePalette = new byte[entries * colorSize];
        palette.TryCopyTo(wholePalette.AsSpan(Math.Min(firstColor, entries) * colorSize));
        var image = StbDecoder.Decode(Rewrite(bytes, entries, wholePalette, file.Rest), path, "TGA image");
        if ((flags & RightToLeft) != 0)
        {
            for (int y = 0; y < height; y++)
            {
                image.ColorRow(y).Reverse();
            }
        }

        if ((flags & AlphaBits) == 0)
        {
            UnusedAlpha.MakeOpaque(image);
        }

        return image;
    }

    private static void CheckPixels(ByteReader file, int pixels, int pixelSize, bool hasRuns)
    {
        if (!hasRuns)
        {
            file.Require((long)pixels * pixelSize);
            return;
        }

        while (pixels > 0)
        {
            // The top bit says whether one pixel repeats, or each is stored.
            int packet = file.Byte();
            int count = Math.Min((packet & 127) + 1, pixels);
            file.Skip((packet >= 128 ? 1 : count) * pixelSize);
            pixels -= count;
        }
    }

    /// <summary>The same picture without an id, and with a palette from index 0 or none.</summary>
    private static byte[] Rewrite(byte[] file, int entries, byte[] palette, ReadOnlySpan<byte> pixels)
    {
        // stb tries its other formats first, and their tests read past the end of a tiny file.
        const int Padding = 32;
        byte hasPalette = (byte)((file[KindAt] & ~HasRuns) == Indexed ? 1 : 0);
        byte[] start = [0, hasPalette, file[KindAt], 0, 0, (byte)entries, (byte)(entries >> 8)];
        return [.. start, .. file.AsSpan(PaletteDepthAt..HeaderSize), .. palette, .. pixels, .. new byte[Padding]];
    }
}
