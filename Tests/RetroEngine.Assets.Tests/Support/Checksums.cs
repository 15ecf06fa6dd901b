using System.Buffers.Binary;

namespace RetroEngine.Assets.Tests;

/// <summary>Mends the checksums of PNG and Ogg files, so that damage reaches the code behind them.</summary>
internal static class Checksums
{
    public static void Mend(string name, Span<byte> file)
    {
        const int PngSignatureSize = 8;
        if (ContentPath.Extension(name) == ".png" && file.Length > PngSignatureSize)
        {
            MendChunks(file[PngSignatureSize..]);
        }
        else if (ContentPath.Extension(name) == ".ogg")
        {
            MendPages(file);
        }
    }

    /// <summary>A chunk is a length, a type, a body and a checksum; all but the body take four bytes.</summary>
    private static void MendChunks(Span<byte> chunks)
    {
        while (chunks.Length >= 12 && BinaryPrimitives.ReadUInt32BigEndian(chunks) <= chunks.Length - 12)
        {
            int end = 8 + BinaryPrimitives.ReadInt32BigEndian(chunks);
            BinaryPrimitives.WriteUInt32BigEndian(chunks[end..], Crc32.Of(chunks[4..end]));
            chunks = chunks[(end + 4)..];
        }
    }

    private static void MendPages(Span<byte> pages)
    {
        const int ChecksumAt = 22;
        const int HeaderSize = 27;
        while (pages.Length >= HeaderSize)
        {
            var segments = pages[HeaderSize..].ToArray().Take(pages[HeaderSize - 1]);
            int end = Math.Min(HeaderSize + segments.Sum(size => size + 1), pages.Length);
            BinaryPrimitives.WriteUInt32LittleEndian(pages[ChecksumAt..], OggPage.Checksum(pages[..end]));
            pages = pages[end..];
        }
    }
}
