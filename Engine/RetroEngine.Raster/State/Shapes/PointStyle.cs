namespace RetroEngine.Raster;

/// <summary>How points are drawn.</summary>
/// <param name="Size">The width in pixels, from 1 to 255; that of a square is rounded, with halves down.</param>
/// <param name="Smooth">Whether a point is a disc with alpha scaled by coverage, rather than a square.</param>
public readonly record struct PointStyle(float Size, bool Smooth = false);
