using System.Buffers.Binary;

namespace RetroEngine.Raster;

/// <summary>A 32x32 pattern, fixed to the framebuffer, that lets a polygon's pixels through where it is set.</summary>
public sealed class StipplePattern
{
    internal const int Size = 32;

    /// <summary>Makes a pattern from 128 bytes: four a row, bottom row first, highest bit leftmost.</summary>
    public StipplePattern(ReadOnlySpan<byte> bits)
    {
        Arguments.RequireBytes(bits, Size * Size / 8, "a stipple pattern");
        Bytes = bits[..(Size * Size / 8)].ToArray();
        for (int y = 0; y < Size; y++)
        {
            uint row = BinaryPrimitives.ReadUInt32BigEndian(bits[(y * 4)..]);
            for (int x = 0; x < Size; x++)
            {
                Rows[y] |= (row >> (31 - x) & 1) << x;
            }
        }
    }

    internal byte[] Bytes { get; }

    /// <summary>The rows, with the lowest bit leftmost.</summary>
    internal uint[] Rows { get; } = new uint[Size];
}
