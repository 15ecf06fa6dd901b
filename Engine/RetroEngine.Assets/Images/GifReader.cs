using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>Reads the first frame of a GIF file.</summary>
internal static class GifReader
{
    private const int SignatureSize = 6;
    private const int BackgroundAt = 11;
    private const char Extension = '!';
    private const char Frame = ',';

    public static Image Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(SignatureSize);
        int width = file.UInt16();
        int height = file.UInt16();
        byte flags = file.Byte();
        file.Skip(2 + PaletteSize(flags)); // The background and the pixels' shape come before the palette.
        SkipToFrame(ref file);

        // Some writers state a screen that is too small for the frame, or none. Browsers make room for it.
        int left = file.UInt16();
        int top = file.UInt16();
        width = Math.Max(width, left + file.UInt16());
        height = Math.Max(height, top + file.UInt16());
        ContentLimits.CheckImage(path, width, height);
        byte frameFlags = file.Byte();
        file.Skip(PaletteSize(frameFlags) + 1); // The size of the codes comes after the palette.
        SkipData(ref file);

        // Browsers leave what the frame does not cover transparent; stb does so only for background index 0.
        byte[] mended = [.. bytes];
        mended[BackgroundAt] = 0;
        BinaryPrimitives.WriteUInt16LittleEndian(mended.AsSpan(SignatureSize), (ushort)width);
        BinaryPrimitives.WriteUInt16LittleEndian(mended.AsSpan(SignatureSize + 2), (ushort)height);
        return StbDecoder.Decode(mended, path, "GIF image");
    }

    /// <summary>The top bit says whether there is a palette, and the lowest three give its colours.</summary>
    private static int PaletteSize(byte flags) => (flags & 128) == 0 ? 0 : 3 * (2 << (flags & 7));

    private static void SkipToFrame(ref ByteReader file)
    {
        for (byte block = file.Byte(); block != Frame; block = file.Byte())
        {
            if (block != Extension)
            {
                throw file.Fault("the GIF image holds no frame; save it again");
            }

            file.Skip(1); // The kind of extension.
            SkipData(ref file);
        }
    }

    private static void SkipData(ref ByteReader file)
    {
        for (byte length = file.Byte(); length != 0; length = file.Byte())
        {
            file.Skip(length);
        }
    }
}
