using System.IO.Compression;
using StbImageWriteSharp;

namespace RetroEngine.Assets;

/// <summary>Reads and writes PNG files.</summary>
internal static class Png
{
    private const string Format = "PNG image";
    private const int SignatureSize = 8;
    private const int TypeSize = 4;

    /// <summary>First checks what the decoder does not: checksums, a whole file, and how far pixels unpack.</summary>
    public static Image Decode(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(SignatureSize);
        using var packed = new MemoryStream();
        (long Min, long Max) expected = default;
        for (var chunk = ReadChunk(ref file); !chunk.StartsWith("IEND"u8); chunk = ReadChunk(ref file))
        {
            if (chunk.StartsWith("IHDR"u8))
            {
                expected = ExpectedSize(new ByteReader(chunk[TypeSize..], path));
            }
            else if (chunk.StartsWith("IDAT"u8))
            {
                packed.Write(chunk[TypeSize..]);
            }
        }

        long size = LibraryGuard.Run(path, Format, () => UnpackedSize(packed, expected.Max));
        if (size < expected.Min || size > expected.Max)
        {
            throw file.Fault("the PNG image is damaged: its pixels do not match its size; save it again");
        }

        return StbDecoder.Decode(bytes, path, Format);
    }

    /// <summary>Encodes a picture, as plain RGB when <paramref name="alpha"/> is false.</summary>
    public static byte[] Encode(Image image, bool alpha = true)
    {
        byte[] pixels = alpha ? image.Pixels : WithoutAlpha(image.Pixels);
        var components = alpha ? ColorComponents.RedGreenBlueAlpha : ColorComponents.RedGreenBlue;
        using var stream = new MemoryStream();
        new ImageWriter().WritePng(pixels, image.Width, image.Height, components, stream);
        return stream.ToArray();
    }

    /// <summary>Gives a chunk's type and body. A wrong checksum is forgiven where the picture needs neither.</summary>
    private static ReadOnlySpan<byte> ReadChunk(scoped ref ByteReader file)
    {
        long length = file.BigUInt32();
        var chunk = file.Take(TypeSize + length);
        uint checksum = file.BigUInt32();
        bool isEssential = char.IsAsciiLetterUpper((char)chunk[0]);
        if (isEssential && checksum != Crc32.Of(chunk))
        {
            throw file.Fault("the PNG image is damaged: a checksum does not match; save it again");
        }

        return chunk;
    }

    private static (long Min, long Max) ExpectedSize(ByteReader header)
    {
        const int Rgb = 2;
        const int GrayAlpha = 4;
        const int RgbAlpha = 6;
        long width = header.BigUInt32();
        long height = header.BigUInt32();
        ContentLimits.CheckImage(header.Path, width, height);
        int depth = Math.Min((int)header.Byte(), 16);
        int channels = header.Byte() switch
        {
            GrayAlpha => 2,
            Rgb => 3,
            RgbAlpha => 4,
            _ => 1,
        };
        long pixelBytes = width * height * depth * channels / 8;

        // Interlacing adds a filter byte and padding to each row of each pass; some writers add a little more.
        return (pixelBytes, pixelBytes + (height * 4) + 65536);
    }

    /// <summary>Unpacks without keeping anything, and stops soon after passing the limit.</summary>
    private static long UnpackedSize(MemoryStream packed, long limit)
    {
        packed.Position = 0;
        using var stream = new ZLibStream(packed, CompressionMode.Decompress, leaveOpen: true);
        Span<byte> scratch = stackalloc byte[16384];
        long size = 0;
        int read;
        do
        {
            read = stream.Read(scratch);
            size += read;
        }
        while (read > 0 && size <= limit);

        return size;
    }

    private static byte[] WithoutAlpha(byte[] rgba)
    {
        byte[] rgb = new byte[rgba.Length / 4 * 3];
        for (int pixel = 0; pixel < rgba.Length / 4; pixel++)
        {
            rgba.AsSpan(pixel * 4, 3).CopyTo(rgb.AsSpan(pixel * 3));
        }

        return rgb;
    }
}
