using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>One page of an Ogg file: a header, the sizes of its segments, and their bytes.</summary>
internal readonly ref struct OggPage
{
    private const int FlagsAt = 5;
    private const int PositionAt = 6;
    private const int StreamAt = 14;
    private const int ChecksumAt = 22;
    private const int HeaderSize = 27;
    private const uint Polynomial = 0x04C11DB7;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(Remainder)];

    private readonly ReadOnlySpan<byte> _header;

    /// <summary>Reads a page, and refuses one whose checksum does not match.</summary>
    public OggPage(scoped ref ByteReader file)
    {
        var start = file.Rest;
        _header = file.Take(HeaderSize);
        Segments = file.Take(_header[^1]);
        int size = 0;
        foreach (byte segment in Segments)
        {
            size += segment;
        }

        Body = file.Take(size);
        if (Checksum(start[..^file.Remaining]) != BinaryPrimitives.ReadUInt32LittleEndian(_header[ChecksumAt..]))
        {
            throw file.Fault("the Ogg sound is damaged: a checksum does not match; save it again");
        }
    }

    public ReadOnlySpan<byte> Segments { get; }

    public ReadOnlySpan<byte> Body { get; }

    /// <summary>The serial number of the stream that the page belongs to.</summary>
    public uint Stream => BinaryPrimitives.ReadUInt32LittleEndian(_header[StreamAt..]);

    public bool StartsStream => (_header[FlagsAt] & 2) != 0;

    public bool EndsStream => (_header[FlagsAt] & 4) != 0;

    public bool HasSound => BinaryPrimitives.ReadInt64LittleEndian(_header[PositionAt..]) > 0;

    /// <summary>The checksum of a whole page, whose own field for it counts as zero.</summary>
    public static uint Checksum(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (int i = 0; i < page.Length; i++)
        {
            uint value = i is >= ChecksumAt and < ChecksumAt + sizeof(uint) ? 0u : page[i];
            sum = (sum << 8) ^ Remainders[(sum >> 24) ^ value];
        }

        return sum;
    }

    private static uint Remainder(int value)
    {
        uint remainder = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
        {
            remainder = (remainder << 1) ^ ((remainder >> 31) * Polynomial);
        }

        return remainder;
    }
}
