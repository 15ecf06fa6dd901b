using System.IO.Compression;

namespace RetroEngine.Assets;

/// <summary>Checks what the PNG decoder does not: checksums, a whole file, and how far the pixels unpack.</summary>
internal static class PngChecker
{
    public static byte[] Check(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        file.Skip(8);
        using var packed = new MemoryStream();
        (long least, long most) = (0, 0);
        while (true)
        {
            var chunk = file.Take(file.BigUInt32() + 4L);
            var type = chunk[..4];
            bool essential = char.IsAsciiLetterUpper((char)type[0]);
            if (file.BigUInt32() != Crc32.Of(chunk) && essential)
            {
                throw file.Fault("the PNG image is damaged: a checksum does not match; save it again");
            }

            if (type.SequenceEqual("IHDR"u8))
            {
                var header = new ByteReader(chunk[4..], path);
                (long width, long height) = (header.BigUInt32(), header.BigUInt32());
                ContentLimits.CheckImage(path, width, height);
                int bits = Math.Min((int)header.Byte(), 16) * header.Byte() switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };
                least = width * height * bits / 8;

                // Interlacing adds a filter byte and padding to each row of each pass; some writers add a little more.
                most = least + (height * 4) + 65536;
            }
            else if (type.SequenceEqual("IDAT"u8))
            {
                packed.Write(chunk[4..]);
            }
            else if (type.SequenceEqual("IEND"u8))
            {
                long size = LibraryGuard.Run(path, "PNG image", () => UnpackedSize(packed, most));
                return size >= least && size <= most
                    ? bytes
                    : throw file.Fault("the PNG image is damaged: its pixels do not match its size; save it again");
            }
        }
    }

    private static long UnpackedSize(MemoryStream packed, long most)
    {
        packed.Position = 0;
        using var stream = new ZLibStream(packed, CompressionMode.Decompress, leaveOpen: true);
        Span<byte> scratch = stackalloc byte[16384];
        long size = 0;
        for (int read = 1; read > 0 && size <= most; size += read)
        {
            read = stream.Read(scratch);
        }

        return size;
    }
}
