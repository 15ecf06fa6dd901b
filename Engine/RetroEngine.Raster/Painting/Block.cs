namespace RetroEngine.Raster;

/// <summary>One vector's worth of one triangle's pixels: two rows, each of half the lanes.</summary>
internal struct Block
{
    /// <summary>Where the bottom left pixel lies in the framebuffer.</summary>
    public int Offset;

    /// <summary>A bit for each lane that is still to be painted.</summary>
    public ushort Mask;

    /// <summary>The triangle's column in the <see cref="Packet"/>.</summary>
    public ushort Triangle;

    /// <summary>The bottom left pixel, from the triangle's origin.</summary>
    public float X;
    public float Y;
}
