using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>One vector's worth of one triangle's pixels: two rows, each of half the lanes.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Block
{
    /// <summary>Where the bottom left pixel lies in the framebuffer.</summary>
    [FieldOffset(0)]
    public int Offset;

    /// <summary>The mask and the triangle as one word, which is how busy loops write them and read the mask.</summary>
    [FieldOffset(4)]
    public int Word;

    /// <summary>A bit for each lane that is still to be painted.</summary>
    [FieldOffset(4)]
    public ushort Mask;

    /// <summary>The triangle's column in the <see cref="Packet"/>.</summary>
    [FieldOffset(6)]
    public ushort Triangle;

    /// <summary>The bottom left pixel, from the triangle's origin.</summary>
    [FieldOffset(8)]
    public float X;

    [FieldOffset(12)]
    public float Y;
}
