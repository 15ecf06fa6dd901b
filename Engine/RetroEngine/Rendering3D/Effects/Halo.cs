namespace RetroEngine;

/// <summary>Draws an outline round the meshes of a node and its descendants.</summary>
[Component(IsModifier = true)]
public struct Halo()
{
    /// <summary>Its colour.</summary>
    public Color Color = Color.White;

    /// <summary>Its width in pixels; 0 hides it.</summary>
    [Limits(0, 16)]
    public float Width = 2;

    /// <summary>Whether it shows through whatever is in front.</summary>
    public bool ThroughWalls;
}
