namespace RetroEngine;

/// <summary>Makes a node solid. Moved by an animation or by code, it carries and pushes other bodies.</summary>
[Component]
[Requires<Transform3D>]
public struct StaticBody3D()
{
    /// <summary>The layers that it is on, as bits.</summary>
    public int CollisionLayer = 1;
}
