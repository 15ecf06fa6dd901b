namespace RetroEngine.Raster;

/// <summary>A shift of polygons' depth; negative values pull towards the eye.</summary>
/// <param name="Factor">The shift in multiples of the polygon's steepest change of depth across one pixel.</param>
/// <param name="Units">The shift in steps of the depth buffer.</param>
/// <param name="Fill">Whether filled polygons are shifted.</param>
/// <param name="Line">Whether outlined polygons are shifted.</param>
/// <param name="Point">Whether polygons drawn as corners are shifted.</param>
public readonly record struct PolygonOffset(
    float Factor,
    float Units,
    bool Fill = true,
    bool Line = false,
    bool Point = false)
{
    /// <summary>No shift.</summary>
    public static PolygonOffset Off => default;
}
