namespace RetroEngine;

/// <summary>Makes a flat side of the node's mesh receive the shadows of lights that cast them.</summary>
[Component(IsModifier = true)]
public struct ShadowPlane()
{
    /// <summary>How much of the surface a shadow hides.</summary>
    [Limits(0, 1)]
    public float Opacity = 0.5f;

    /// <summary>The shadows' colour.</summary>
    public Color Color = Color.Black;

    /// <summary>The side that receives them.</summary>
    public MeshFace Face;
}
