namespace RetroEngine;

/// <summary>Makes a flat side of the node's mesh reflect the world.</summary>
[Component(IsModifier = true)]
public struct Mirror()
{
    internal const int MaxDepth = 7;

    /// <summary>The reflection's share of the colour; the rest is the surface's own.</summary>
    [Limits(0, 1)]
    public float Strength = 0.5f;

    /// <summary>
    /// How many reflections deep it goes: at 1, other mirrors look plain in it, and it looks plain in them.
    /// </summary>
    [Limits(1, MaxDepth)]
    public int Depth = 2;

    /// <summary>The side that reflects.</summary>
    public MeshFace Face;
}
