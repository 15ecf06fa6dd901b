namespace RetroEngine;

/// <summary>All that a 2D or 3D navigation grid is made from, in the game's units and within sane limits.</summary>
internal readonly record struct GridSettings(
    Vector3 Position, Vector2I Size, float CellSize, float Clearance, bool Diagonal, int CollisionMask)
{
    public const int MaxSide = 512;

    private const double MinCellSize = 0.01;

    public Vector2I Size { get; } = new(Math.Clamp(Size.X, 1, MaxSide), Math.Clamp(Size.Y, 1, MaxSide));

    public float CellSize { get; } = (float)PhysicsLimits.Clamp(CellSize, MinCellSize, PhysicsLimits.Extent);

    public float Height { get; init; }

    public float StepHeight { get; init; }

    public int CellCount => Size.X * Size.Y;

    public static GridSettings Of(Node node, NavigationGrid2D grid) => new(
        new Vector3(node.GlobalPosition2D, 0),
        grid.Size,
        grid.CellSize,
        grid.Clearance,
        grid.Diagonal,
        grid.CollisionMask);

    public static GridSettings Of(Node node, NavigationGrid3D grid) =>
        new(node.GlobalPosition3D, grid.Size, grid.CellSize, grid.Clearance, grid.Diagonal, grid.CollisionMask)
        {
            Height = grid.Height,
            StepHeight = grid.StepHeight,
        };
}
