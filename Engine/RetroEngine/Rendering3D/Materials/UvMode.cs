namespace RetroEngine;

/// <summary>Where a material's texture coordinates come from.</summary>
public enum UvMode
{
    /// <summary>The mesh's own: a shape's face spans the texture once.</summary>
    Mesh,

    /// <summary>Metres along a shape's surface, so that shapes of any size tile evenly.</summary>
    World,

    /// <summary>The reflected view, for chrome: the texture is a picture of a mirror ball.</summary>
    SphereMap,
}
