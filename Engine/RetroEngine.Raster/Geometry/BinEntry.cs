using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// One thing to paint in a band: an anticlockwise triangle, a rectangle or an operation on the buffers.
/// </summary>
internal unsafe struct BinEntry
{
    /// <summary>The run of a <see cref="BufferOperation"/>.</summary>
    public const int Operation = 2 << 15;

    /// <summary>Added to a pixel state to make the run of a <see cref="RowRectangle"/>.</summary>
    public const int Rectangle = 1 << 15;

    /// <summary>The number of pixel states that a run can name.</summary>
    public const int MaxStates = Rectangle - 1;

    private const int OffsetBits = 15;
    private const int OffsetMask = (1 << OffsetBits) - 1;

    public byte* Data;

    /// <summary>Three 15-bit offsets from the data to a triangle's corners, and then the run.</summary>
    public ulong Code;

    /// <summary>The kind and pixel state. Neighbours with the same run are painted together.</summary>
    public readonly int Run => (int)(Code >> (3 * OffsetBits));

    public readonly byte* A => Data + (Code & OffsetMask);

    public readonly byte* B => Data + ((Code >> OffsetBits) & OffsetMask);

    public readonly byte* C => Data + ((Code >> (2 * OffsetBits)) & OffsetMask);

    [MethodImpl(Compile.Inline)]
    public static ulong Encode(int run, int a = 0, int b = 0, int c = 0) =>
        (uint)a
        | (ulong)(uint)b << OffsetBits
        | (ulong)(uint)c << (2 * OffsetBits)
        | (ulong)(uint)run << (3 * OffsetBits);
}
