namespace RetroEngine;

/// <summary>The ways to combine two solids.</summary>
public enum CsgOperation
{
    /// <summary>What is in the first and not in the second.</summary>
    Subtract,

    /// <summary>What is in both.</summary>
    Intersect,
}

/// <summary>Makes this node's mesh carve its parent's, instead of being drawn. Both must be convex.</summary>
[Component(IsModifier = true)]
public struct Csg()
{
    /// <summary>What is left of the parent.</summary>
    public CsgOperation Operation;
}
