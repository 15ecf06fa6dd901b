namespace RetroEngine.Raster;

/// <summary>What lighting each pixel needs.</summary>
internal unsafe struct PixelLighting
{
    public LightSet* Lights;
    public SurfaceMaterial Material;
    public ColorMaterial Tracks;
    public bool HasBump;
    public bool IsBack;
    public float BumpStrength;
    public TextureView Bump;
}
