namespace RetroEngine.Assets;

/// <summary>Reads PBM, PGM and PPM files, as text or binary, at any depth up to 16 bits.</summary>
internal static class PnmReader
{
    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(1);
        int kind = file.Byte() - '0';
        (bool binary, bool bitmap, int channels) = (kind >= 4, kind % 3 == 1, kind % 3 == 0 ? 3 : 1);
        (int width, int height) = (Number(ref file), Number(ref file));
        ContentLimits.CheckImage(path, width, height);
        int white = bitmap ? 1 : Number(ref file);
        if (white is < 1 or > ushort.MaxValue)
        {
            throw file.Fault($"the largest sample value is {white}, and must be from 1 to 65535");
        }

        int packedRowBytes = binary && bitmap ? (width + 7) / 8 : 0;
        file.Require((packedRowBytes > 0 ? packedRowBytes : (long)width * channels) * height);
        var image = new Image(width, height);
        Span<byte> color = stackalloc byte[3];
        for (int y = 0; y < height; y++)
        {
            var packed = file.Take(packedRowBytes);
            var row = image.ColorRow(y);
            for (int x = 0; x < width; x++)
            {
                for (int channel = 0; channel < channels; channel++)
                {
                    int sample = (binary, bitmap) switch
                    {
                        (true, true) => 1 - PackedBits.At(packed, x, 1),
                        (false, true) => 1 - Math.Min(FirstDigit(ref file), 1),
                        (true, false) => white > 255 ? file.BigUInt16() : file.Byte(),
                        (false, false) => Number(ref file),
                    };
                    color[channel..].Fill((byte)(((Math.Min(sample, white) * 255) + (white / 2)) / white));
                }

                row[x] = new Rgba(color[0], color[1], color[2]);
            }
        }

        return image;
    }

    /// <summary>Reads a number and the one separator after it.</summary>
    private static int Number(ref ByteReader file)
    {
        long value = FirstDigit(ref file);
        while (file.Remaining > 0)
        {
            byte next = file.Byte();
            if (!char.IsAsciiDigit((char)next))
            {
                SkipComment(ref file, next);
                break;
            }

            value = Math.Min((value * 10) + next - '0', int.MaxValue);
        }

        return (int)value;
    }

    private static int FirstDigit(ref ByteReader file)
    {
        while (true)
        {
            byte next = file.Byte();
            if (char.IsAsciiDigit((char)next))
            {
                return next - '0';
            }

            if (next != '#' && !char.IsWhiteSpace((char)next))
            {
                throw file.Fault($"expected a whole number at byte {file.Position}; save the image again");
            }

            SkipComment(ref file, next);
        }
    }

    private static void SkipComment(ref ByteReader file, byte first)
    {
        for (byte next = first; first == '#' && next is not ((byte)'\n' or (byte)'\r');)
        {
            next = file.Byte();
        }
    }
}
