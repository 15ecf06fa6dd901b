namespace RetroEngine.Raster;

/// <summary>The settings that only the general pixel path reads, kept apart so that most states stay small.</summary>
internal struct RareState
{
    public BlendState Blend;
    public LogicOperation? Logic;
    public TextureEnvironment Environment;
    public TextureFormat Format;
}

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
