using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>
/// Checks an Ogg file's pages, since the decoder skips damaged ones in silence and can spin on a cut file.
/// </summary>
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
        List<List<byte>> packets = [[]];
        while (true)
        {
            int start = file.Position;
            var header = file.Take(27);
            var segments = file.Take(header[26]);
            int size = 0;
            foreach (byte segment in segments)
            {
                size += segment;
            }

            var body = file.Take(size);
            if (Checksum(bytes.AsSpan(start..file.Position)) != BinaryPrimitives.ReadUInt32LittleEndian(
                header[ChecksumAt..]))
            {
                throw file.Fault("the Ogg sound is damaged: a checksum does not match; save it again");
            }

            uint serial = BinaryPrimitives.ReadUInt32LittleEndian(header[14..]);
            vorbis ??= body.StartsWith("\u0001vorbis"u8) ? serial : null;
            if (vorbis is null && (header[5] & 2) == 0)
            {
                throw file.Fault(
                    "this Ogg file holds no Vorbis sound (Opus and FLAC cannot be read); save it as Ogg Vorbis");
            }

            if (serial == vorbis)
            {
                CollectHeaders(segments, body, packets);
            }

            // Some encoders never mark the last page, so ending on a whole page of sound is accepted too.
            bool hasSound = BinaryPrimitives.ReadInt64LittleEndian(header[6..]) > 0;
            if (serial == vorbis && ((header[5] & EndOfStream) != 0 || (file.Remaining == 0 && hasSound)))
            {
                if (packets is not [_, var comments, var setup, _])
                {
                    throw file.Fault("the Ogg sound is cut short; save it again");
                }

                VorbisHeaders.Check([.. comments], [.. setup], path);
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

    /// <summary>Joins segments into the three header packets; a short segment ends a packet.</summary>
    private static void CollectHeaders(ReadOnlySpan<byte> segments, ReadOnlySpan<byte> body, List<List<byte>> packets)
    {
        for (int i = 0; i < segments.Length && packets.Count <= 3; i++)
        {
            packets[^1].AddRange(body[..segments[i]]);
            body = body[segments[i]..];
            if (segments[i] < byte.MaxValue)
            {
                packets.Add([]);
            }
        }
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
