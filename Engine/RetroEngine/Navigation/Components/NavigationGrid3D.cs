namespace RetroEngine;

/// <summary>A grid for finding paths round static bodies, centred on a node at the level of the floor.</summary>
[Component]
[Requires<Transform3D>]
public struct NavigationGrid3D()
{
    /// <summary>The number of cells along x and z.</summary>
    [Limits(1, GridSettings.MaxSide)]
    public Vector2I Size = new(20, 20);

    /// <summary>The side of a cell, in metres.</summary>
    [Limits(0.01)]
    public float CellSize = 1;

    /// <summary>The room that an open cell needs round it, for agents wider than a cell.</summary>
    [Limits(0)]
    public float Clearance;

    /// <summary>The headroom that an open cell needs.</summary>
    [Limits(0)]
    public float Height = 1.5f;

    /// <summary>How far the floor may lie above or below the node. A cell without a floor is closed.</summary>
    [Limits(0)]
    public float StepHeight = 0.3f;

    /// <summary>Whether paths may step diagonally.</summary>
    public bool Diagonal = true;

    /// <summary>The layers that block it, as bits.</summary>
    public int CollisionMask = 1;
}
