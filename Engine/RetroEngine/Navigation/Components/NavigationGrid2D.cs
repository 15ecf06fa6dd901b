namespace RetroEngine;

/// <summary>A grid for finding paths round static bodies, with its top left corner at the node.</summary>
[Component]
[Requires<Transform2D>]
public struct NavigationGrid2D()
{
    /// <summary>The number of cells along x and y.</summary>
    [Limits(1, GridSettings.MaxSide)]
    public Vector2I Size = new(20, 15);

    /// <summary>The side of a cell, in pixels.</summary>
    [Limits(0.01)]
    public float CellSize = 16;

    /// <summary>The room that an open cell needs round it, for agents wider than a cell.</summary>
    [Limits(0)]
    public float Clearance;

    /// <summary>Whether paths may step diagonally.</summary>
    public bool Diagonal = true;

    /// <summary>The layers that block it, as bits.</summary>
    public int CollisionMask = 1;
}
