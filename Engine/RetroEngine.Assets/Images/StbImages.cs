using StbImageSharp;

namespace RetroEngine.Assets;

/// <summary>
/// The formats that StbImageSharp decodes. It trusts sizes and fills in whatever a cut file lacks, so each file's
/// structure is walked first.
/// </summary>
internal static class StbImages
{
    public static Image Png(byte[] bytes, string path) => Decode(PngChecker.Check(bytes, path), path, "PNG image");

    public static Image Jpeg(byte[] bytes, string path)
    {
        const int MostScans = 256;
        var file = new ByteReader(bytes, path);
        int scans = 0;
        while (true)
        {
            file.Skip(bytes.AsSpan(file.Position).IndexOf((byte)0xFF));
            file.Skip(bytes.AsSpan(file.Position).IndexOfAnyExcept((byte)0xFF));
            byte marker = file.Byte();
            if (marker == 0xD9)
            {
                return scans > 0
                    ? Decode(bytes, path, "JPEG image")
                    : throw file.Fault("the JPEG image holds no pixels");
            }

            if (marker is 0 or 1 or (>= 0xD0 and <= 0xD8))
            {
                continue;
            }

            var segment = file.Section(file.BigUInt16() - 2);
            if (marker is 0xC0 or 0xC1 or 0xC2)
            {
                segment.Skip(1);
                (int height, int width) = (segment.BigUInt16(), segment.BigUInt16());
                ContentLimits.CheckImage(path, width, height);

                // Every 8x8 block costs a bit at the least.
                file.Require(width * height / 512);
            }
            else if (marker is 0xC3 or (>= 0xC5 and <= 0xCF))
            {
                throw file.Fault(
                    "lossless and arithmetic JPEG cannot be read; save it as baseline or progressive JPEG");
            }
            else if (marker == 0xDA)
            {
                ContentLimits.Check(path, "JPEG scans", ++scans, MostScans);
            }
        }
    }

    public static Image Gif(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(6);
        ContentLimits.CheckImage(path, file.UInt16(), file.UInt16());
        byte flags = file.Byte();
        file.Skip(2 + GifPaletteSize(flags));
        byte block;
        while ((block = file.Byte()) == '!')
        {
            file.Skip(1);
            SkipGifData(ref file);
        }

        if (block != ',')
        {
            throw file.Fault("the GIF image holds no frame; save it again");
        }

        file.Skip(8);
        file.Skip(GifPaletteSize(file.Byte()) + 1);
        SkipGifData(ref file);

        // Browsers leave what the frame does not cover transparent; stb does so only for background index 0.
        byte[] copy = [.. bytes];
        copy[11] = 0;
        return Decode(copy, path, "GIF image");
    }

    public static Image Tga(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        (byte idLength, bool hasPalette, bool runs) = (file.Byte(), file.Byte() == 1, file.Byte() >= 8);
        (int firstColor, int colors, int colorBytes) = (file.UInt16(), file.UInt16(), (file.Byte() + 7) / 8);
        file.Skip(4);
        (int width, int height, int pixelBytes, byte flags) =
            (file.UInt16(), file.UInt16(), (file.Byte() + 7) / 8, file.Byte());
        ContentLimits.CheckImage(path, width, height);
        file.Skip(idLength);
        var palette = file.Take(hasPalette ? colors * colorBytes : 0);
        int start = file.Position;
        for (int left = width * height; left > 0;)
        {
            int packet = runs ? file.Byte() : 0;
            int count = runs ? Math.Min((packet & 127) + 1, left) : left;
            file.Skip((packet >= 128 ? 1L : count) * pixelBytes);
            left -= count;
        }

        // stb misreads a palette that starts past index 0 and refuses one on a true-colour image, so both are
        // rewritten.
        bool indexed = (bytes[2] & 7) == 1;
        int entries = indexed ? Math.Min(firstColor + colors, ushort.MaxValue) : 0;
        byte[] table = new byte[entries * colorBytes];
        if (indexed && palette.Length + (firstColor * colorBytes) <= table.Length)
        {
            palette.CopyTo(table.AsSpan(firstColor * colorBytes));
        }

        byte[] plain =
        [
            0, (byte)(indexed ? 1 : 0), bytes[2], 0, 0, (byte)entries, (byte)(entries >> 8), .. bytes.AsSpan(7, 11),
            .. table, .. bytes.AsSpan(start), .. new byte[32],
        ];
        var image = Decode(plain, path, "TGA image");
        for (int y = 0; (flags & 16) != 0 && y < height; y++)
        {
            image.ColorRow(y).Reverse();
        }

        if ((flags & 15) == 0)
        {
            UnusedAlpha.MakeOpaque(image);
        }

        return image;
    }

    private static int GifPaletteSize(byte flags) => (flags & 128) == 0 ? 0 : 6 << (flags & 7);

    private static void SkipGifData(ref ByteReader file)
    {
        for (byte length = file.Byte(); length != 0; length = file.Byte())
        {
            file.Skip(length);
        }
    }

    private static Image Decode(byte[] bytes, string path, string format) => LibraryGuard.Run(path, format, () =>
    {
        var result = ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlueAlpha);
        return new Image(result.Width, result.Height, result.Data);
    });
}
