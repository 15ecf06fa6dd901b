namespace RetroEngine.Raster;

/// <summary>The materials of both sides of a surface.</summary>
internal struct MaterialPair
{
    public SurfaceMaterial Front;
    public SurfaceMaterial Back;
}
