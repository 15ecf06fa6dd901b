using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>The shape and arrangement of a map's cells.</summary>
internal enum MapOrientation
{
    Orthogonal,
    Isometric,

    /// <summary>Isometric diamonds in shifted rows or columns: hexagons whose flat sides have no length.</summary>
    Staggered,
    Hexagonal,
}

/// <summary>Where the cells of a layer lie, as Tiled lays them out.</summary>
internal sealed record MapGrid(MapOrientation Orientation, int CellWidth, int CellHeight)
{
    public const int MaxCellSide = 4096;

    /// <summary>On an isometric map, the x of the top corner of cell (0, 0).</summary>
    public int OriginX { get; init; }

    /// <summary>Whether every other column is shifted, and not every other row.</summary>
    public bool StaggersColumns { get; init; }

    public bool StaggersEven { get; init; }

    public int HexSide { get; init; }

    /// <summary>
    /// Whether hexagons lie as before Tiled 1.10.1, which made a cell's sides even whatever the hexagon's own side.
    /// </summary>
    public bool HasOldHexagons { get; init; }

    public bool DrawsLeftward { get; init; }

    public bool DrawsUpward { get; init; }

    public bool IsStaggered => Orientation >= MapOrientation.Staggered;

    /// <summary>Tiled rounds the sides of staggered cells down to even numbers.</summary>
    public Vector2 CellSize => IsStaggered
        ? new(Symmetrical(CellWidth, SideAcross), Symmetrical(CellHeight, SideDown))
        : new(CellWidth, CellHeight);

    /// <summary>The distance between columns and between rows; on an isometric map, half a cell.</summary>
    public Vector2 Step => Orientation switch
    {
        MapOrientation.Orthogonal => CellSize,
        MapOrientation.Isometric => CellSize / 2,
        _ => StaggersColumns ? new(Slope.X + HexSide, CellSize.Y) : new(CellSize.X, Slope.Y + HexSide),
    };

    /// <summary>How far a hexagon's slanted side reaches along each axis.</summary>
    public Vector2 Slope => new(((int)CellSize.X - SideAcross) / 2, ((int)CellSize.Y - SideDown) / 2);

    /// <summary>What old Tiled adds to each step between columns of an odd side, but not to the map's size.</summary>
    public float Drift => HasOldHexagons && StaggersColumns && int.IsOddInteger(HexSide) ? 0.5f : 0;

    private int SideAcross => StaggersColumns ? HexSide : 0;

    private int SideDown => StaggersColumns ? 0 : HexSide;

    public bool IsShifted(int index) => ((index & 1) == 0) == StaggersEven;

    /// <summary>The top left of the box around a cell.</summary>
    public Vector2 CornerOf(int x, int y) => Orientation switch
    {
        MapOrientation.Orthogonal => new Vector2(x, y) * CellSize,
        MapOrientation.Isometric => (new Vector2(x - y, x + y) * Step) + new Vector2(OriginX - (CellWidth / 2), 0),
        _ when StaggersColumns => (new Vector2(x, y + (IsShifted(x) ? 0.5f : 0)) * Step) + new Vector2(DriftAt(x), 0),
        _ => new Vector2(x + (IsShifted(y) ? 0.5f : 0), y) * Step,
    };

    /// <summary>The pixels that a block of cells covers.</summary>
    public Rectangle AreaOf(Rectangle cells)
    {
        var corner = CornerOf(cells.X, cells.Y);
        var size = new Vector2(cells.Width, cells.Height) * Step;
        if (Orientation == MapOrientation.Isometric)
        {
            corner.X = OriginX + (int)((cells.X - cells.Bottom) * Step.X);
            size = (cells.Width + cells.Height) * Step;
        }
        else if (IsStaggered && StaggersColumns)
        {
            corner.X = MathF.Floor(cells.X * (Step.X + Drift));
            size += new Vector2(Slope.X, cells.Width > 1 ? Slope.Y : 0);
            corner.Y -= cells.Width > 1 && IsShifted(cells.X) ? Slope.Y : 0;
        }
        else if (IsStaggered)
        {
            size += new Vector2(cells.Height > 1 ? Slope.X : 0, Slope.Y);
            corner.X -= cells.Height > 1 && IsShifted(cells.Y) ? Slope.X : 0;
        }

        return new Rectangle((int)corner.X, (int)corner.Y, (int)size.X, (int)size.Y);
    }

    /// <summary>Tiled measures an isometric map's objects along its two slanted axes, in cell heights.</summary>
    public Vector2 Project(Vector2 offset) =>
        Orientation == MapOrientation.Isometric
            ? new Vector2(offset.X - offset.Y, offset.X + offset.Y) * Step / CellHeight
            : offset;

    public static int ReadCellSide(DataNode node, string name)
    {
        var value = node.Required(name);
        int side = value.AsInt();
        return side is >= 1 and <= MaxCellSide
            ? side
            : throw value.Fault($"'{name}' must be from 1 to {MaxCellSide} pixels");
    }

    /// <summary>A cell's length, less any pixel that cannot be shared between the slopes at its two ends.</summary>
    private int Symmetrical(int length, int side) => length - ((HasOldHexagons ? length : length - side) & 1);

    private float DriftAt(int column) => MathF.Floor((column + (StaggersEven ? 1 : 2)) * Drift);
}
