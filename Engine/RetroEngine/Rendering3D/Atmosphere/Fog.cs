using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Fades the 3D world into a colour with depth. The first visible one in the tree is used.</summary>
[Component]
public struct Fog()
{
    /// <summary>How it thickens.</summary>
    public FogMode Mode;

    /// <summary>Its colour, which usually matches the background.</summary>
    public Color Color = new(0.5f, 0.5f, 0.5f);

    /// <summary>The depth at which linear fog begins.</summary>
    public float Start;

    /// <summary>The depth at which linear fog hides everything.</summary>
    public float End = 50;

    /// <summary>The thickness of the other two kinds.</summary>
    [Limits(0, 100)]
    public float Density = 0.05f;
}
