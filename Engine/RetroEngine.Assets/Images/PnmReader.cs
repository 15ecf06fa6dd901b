namespace RetroEngine.Assets;

/// <summary>Reads PBM, PGM and PPM files, as text or binary, at any depth up to 16 bits.</summary>
internal static class PnmReader
{
    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(1);
        char kind = (char)file.Byte();
        bool isBinary = kind >= '4';
        bool isBitmap = kind is '1' or '4';
        int channels = kind is '3' or '6' ? 3 : 1;
        int width = Number(ref file);
        int height = Number(ref file);
        ContentLimits.CheckImage(path, width, height);
        if (isBitmap)
        {
            return ReadBitmap(file, width, height, isBinary);
        }

        int white = Number(ref file);
        if (white is < 1 or > ushort.MaxValue)
        {
            throw file.Fault($"the largest sample value is {white}, and must be from 1 to 65535");
        }

        file.Require((long)width * height * channels);
        var image = new Image(width, height);
        foreach (ref var color in image.Colors)
        {
            byte first = Level(ref file, white, isBinary);
            color = channels == 1
                ? new Rgba(first, first, first)
                : new Rgba(first, Level(ref file, white, isBinary), Level(ref file, white, isBinary));
        }

        return image;
    }

    private static Image ReadBitmap(ByteReader file, int width, int height, bool isBinary)
    {
        int packedRowSize = isBinary ? (width + 7) / 8 : 0;
        file.Require((long)(isBinary ? packedRowSize : width) * height);
        var image = new Image(width, height);
        for (int y = 0; y < height; y++)
        {
            var packed = file.Take(packedRowSize);
            var row = image.ColorRow(y);
            for (int x = 0; x < width; x++)
            {
                int ink = isBinary ? PackedBits.At(packed, x, 1) : FirstDigit(ref file);
                row[x] = ink == 0 ? Rgba.White : Rgba.Black;
            }
        }

        return image;
    }

    private static byte Level(ref ByteReader file, int white, bool isBinary)
    {
        int sample = (isBinary, white) switch
        {
            (false, _) => Number(ref file),
            (true, <= byte.MaxValue) => file.Byte(),
            _ => file.BigUInt16(),
        };
        return (byte)(((Math.Min(sample, white) * 255) + (white / 2)) / white);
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
        if (first == '#')
        {
            file.Skip(file.Rest.IndexOfAny("\r\n"u8));
            file.Skip(1);
        }
    }
}
