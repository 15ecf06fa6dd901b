using System.IO.Compression;

namespace RetroEngine.Assets;

/// <summary>A way of packing bytes.</summary>
internal enum Compression
{
    Zlib,
    Gzip,
    Zstd,
}

/// <summary>Unpacks data whose size is known, so that a small file cannot grow without end.</summary>
internal static class Unpacker
{
    /// <summary>Deflate cannot pack tighter than this, so a larger stated size is false.</summary>
    public const int MaxDeflateRatio = 1040;

    private const int MaxZstdRatio = 40_000;

    public static byte[] Unpack(ReadOnlySpan<byte> packed, Compression method, int size, SourceLocation where)
    {
        if (size > (long)packed.Length * (method == Compression.Zstd ? MaxZstdRatio : MaxDeflateRatio))
        {
            throw Damaged(where);
        }

        try
        {
            byte[] bytes = new byte[size];
            if (method == Compression.Zstd)
            {
                using var zstd = new ZstdSharp.Decompressor();
                return zstd.Unwrap(packed, bytes) == size ? bytes : throw Damaged(where);
            }

            using var input = new MemoryStream(packed.ToArray());
            using Stream stream = method == Compression.Gzip
                ? new GZipStream(input, CompressionMode.Decompress)
                : new ZLibStream(input, CompressionMode.Decompress);
            stream.ReadExactly(bytes);
            return stream.ReadByte() < 0 ? bytes : throw Damaged(where);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ZstdSharp.ZstdException)
        {
            throw Damaged(where);
        }
    }

    private static ContentException Damaged(SourceLocation where) =>
        new(where, "the compressed data is damaged or not of the stated size; save the file again");
}
