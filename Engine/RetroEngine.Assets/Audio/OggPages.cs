using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>Checks an Ogg file's pages, since the decoder skips damaged ones in silence and can spin on a cut file.</summary>
internal static class OggPages
{
    private const int ChecksumAt = 22;
    private const int EndOfStream = 4;

    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(Remainder)];

    /// <summary>Gives the length in bytes of the first Vorbis stream's pages.</summary>
    public static int Check(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        uint? vorbis = null;
        while (true)
        {
            int start = file.Position;
            var header = file.Take(27);
            int size = 0;
            foreach (byte segment in file.Take(header[26]))
            {
                size += segment;
            }

            var body = file.Take(size);
            if (Checksum(bytes.AsSpan(start..file.Position)) != BinaryPrimitives.ReadUInt32LittleEndian(header[ChecksumAt..]))
            {
                throw file.Fault("the Ogg sound is damaged: a checksum does not match; save it again");
            }

            uint serial = BinaryPrimitives.ReadUInt32LittleEndian(header[14..]);
            vorbis ??= body.StartsWith("\u0001vorbis"u8) ? serial : null;
            if (vorbis is null && (header[5] & 2) == 0)
            {
                throw file.Fault("this Ogg file holds no Vorbis sound (Opus and FLAC cannot be read); save it as Ogg Vorbis");
            }

            // Some encoders never mark the last page, so ending on a whole page of sound is accepted too.
            bool hasSound = BinaryPrimitives.ReadInt64LittleEndian(header[6..]) > 0;
            if (serial == vorbis && ((header[5] & EndOfStream) != 0 || (file.Remaining == 0 && hasSound)))
            {
                return file.Position;
            }
        }
    }

    internal static uint Checksum(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (int i = 0; i < page.Length; i++)
        {
            sum = (sum << 8) ^ Table[(sum >> 24) ^ (i is >= ChecksumAt and < ChecksumAt + 4 ? 0u : page[i])];
        }

        return sum;
    }

    private static uint Remainder(int value)
    {
        uint remainder = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
        {
            remainder = (remainder << 1) ^ ((remainder >> 31) * 0x04C11DB7);
        }

        return remainder;
    }
}
