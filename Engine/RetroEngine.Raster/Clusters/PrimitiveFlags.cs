namespace RetroEngine.Raster;

/// <summary>How a piece stands in the primitive that it was cut from.</summary>
[Flags]
internal enum PrimitiveFlags
{
    None = 0,

    /// <summary>The edge from A to B is inside a polygon, so outlines leave it out.</summary>
    InnerAB = 1,
    InnerBC = 2,
    InnerCA = 4,

    /// <summary>The line's stipple carries on from the line before.</summary>
    ContinuesLine = 8,
}
