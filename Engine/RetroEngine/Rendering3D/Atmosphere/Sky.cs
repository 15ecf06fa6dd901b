using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// A dome behind everything, which mirrors show and fog leaves alone. The first visible one in the tree is used.
/// </summary>
[Component]
public struct Sky()
{
    /// <summary>The colour overhead.</summary>
    public Color Top = new(0.2f, 0.4f, 0.8f);

    /// <summary>The colour all round.</summary>
    public Color Horizon = new(0.75f, 0.85f, 0.95f);

    /// <summary>The colour below; where it is clear, the horizon's.</summary>
    public Color Bottom = Color.Transparent;

    /// <summary>A panorama, once round and from overhead to underfoot, laid over the colours by its alpha.</summary>
    public Asset<Texture>? Texture;

    /// <summary>The degrees that the panorama turns each second.</summary>
    public float Spin;
}
