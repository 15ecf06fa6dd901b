namespace RetroEngine;

/// <summary>Where the meshes of a node and its descendants show. Each mesh follows the nearest one above it.</summary>
[Component(IsModifier = true)]
public struct Appearance()
{
    /// <summary>Whether cameras see them directly.</summary>
    public bool Direct = true;

    /// <summary>Whether they show in mirrors.</summary>
    public bool Reflection = true;

    /// <summary>Whether they cast planar shadows.</summary>
    public bool Shadow = true;

    /// <summary>A colour that multiplies their own, to flash or fade a whole model.</summary>
    public Color Tint = Color.White;

    /// <summary>Bits, of which a camera must share one to see them.</summary>
    public int Layers = 1;
}
