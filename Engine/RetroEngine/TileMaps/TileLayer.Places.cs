using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <content>Between cells and the node's own pixels.</content>
public sealed partial class TileLayer
{
    private readonly HashSet<int> _measured = [];

    /// <summary>The middle of a cell, in the world.</summary>
    public Vector2 CenterOf(Vector2I cell) => _owner.GlobalMatrix2D.Apply(LocalCenterOf(cell));

    /// <summary>The cell under a point of the world.</summary>
    public Vector2I CellAt(Vector2 point) => LocalCellAt(_owner.GlobalMatrix2D.Inverse().Apply(point));

    /// <summary>The middle of a cell, in the node's own pixels.</summary>
    internal Vector2 LocalCenterOf(Vector2I cell) => Grid.CornerOf(cell.X, cell.Y) + (CellSize / 2);

    /// <summary>The cell under a point in the node's own pixels.</summary>
    internal Vector2I LocalCellAt(Vector2 point)
    {
        var guess = RoughCellAt(point);
        if (!Grid.IsStaggered)
        {
            return guess;
        }

        // Shifted rows interlock, so the answer is the neighbour whose outline the point is deepest inside.
        var half = CellSize / 2;
        var (nearest, least) = (guess, float.MaxValue);
        for (int i = 0; i < 9; i++)
        {
            var cell = guess + new Vector2I((i % 3) - 1, (i / 3) - 1);
            var away = Vector2.Abs(point - LocalCenterOf(cell)) / half;
            var slope = Grid.Slope / half;
            float depth = Grid.StaggersColumns
                ? Math.Max(away.Y, away.X + (away.Y * slope.X))
                : Math.Max(away.X, away.Y + (away.X * slope.Y));
            (nearest, least) = depth < least ? (cell, depth) : (nearest, least);
        }

        return nearest;
    }

    /// <summary>
    /// A block that holds every cell whose tile or shape could touch a rectangle of the node's own pixels.
    /// </summary>
    internal Rectangle CellsNear(Rect area)
    {
        area = area.Grow(Overhang + (Grid.IsStaggered ? Math.Max(CellSize.X, CellSize.Y) : 0));
        var (first, last) = (RoughCellAt(area.Position), RoughCellAt(area.End));
        if (Grid.Orientation == MapOrientation.Isometric)
        {
            // A tile's box covers half of each neighbour.
            area = area.Grow(Math.Max(CellSize.X, CellSize.Y) / 2);
            first = new Vector2I(RoughCellAt(area.Position).X, RoughCellAt(new Vector2(area.End.X, area.Y)).Y);
            last = new Vector2I(RoughCellAt(area.End).X, RoughCellAt(new Vector2(area.X, area.End.Y)).Y);
        }

        return Rectangle.Intersect(Block, Rectangle.FromLTRB(first.X, first.Y, last.X + 1, last.Y + 1));
    }

    private Vector2I RoughCellAt(Vector2 point)
    {
        static int Whole(float value) => (int)MathF.Floor(Math.Clamp(value, -4f * CellGrid.Reach, 4f * CellGrid.Reach));

        var steps = (point - new Vector2(Grid.OriginX, 0)) / Grid.Step;
        return Grid.Orientation == MapOrientation.Isometric
            ? new Vector2I(Whole((steps.Y + steps.X) / 2), Whole((steps.Y - steps.X) / 2))
            : new Vector2I(Whole(steps.X), Whole(steps.Y));
    }

    private void Measure()
    {
        (Block, Overhang) = (default, 0);
        _measured.Clear();
        _shapes.Clear();
        foreach (var plane in _planes)
        {
            foreach (var (x, y, bits) in plane.Filled())
            {
                Include(x, y, Tile.FromBits(bits).Number);
            }
        }

        foreach (var (x, y, _) in _layer?.Values?.Filled() ?? [])
        {
            Include(x, y, 0, counts: true);
        }

        foreach (var (cell, tile) in _edits)
        {
            Include(cell.X, cell.Y, tile.Number);
        }
    }

    private void Include(int x, int y, int number, bool counts = false)
    {
        if ((number != 0 || counts) && !Block.Contains(x, y))
        {
            Block = Block.IsEmpty ? new Rectangle(x, y, 1, 1) : Rectangle.Union(Block, new Rectangle(x, y, 1, 1));
        }

        if (_measured.Add(number) && TileSet.Find(number) is { } tile)
        {
            Overhang = Math.Max(Overhang, OverhangOf(tile));
            foreach (var frame in tile.Frames)
            {
                Overhang = Math.Max(Overhang, TileSet.Find(frame.Tile) is { } shown ? OverhangOf(shown) : 0);
            }
        }
    }

    private float OverhangOf(MapTile tile)
    {
        var (shift, size) = (Vector2.Abs(tile.Offset), Math.Max(tile.Size.X, tile.Size.Y));
        float outside = 0;
        foreach (var shape in tile.Shapes)
        {
            foreach (var point in shape.Outline())
            {
                var at = shape.Position + shape.Turned(point);
                outside = Math.Max(
                    outside,
                    Math.Max(Math.Max(-at.X, -at.Y), Math.Max(at.X - tile.Source.Width, at.Y - tile.Source.Height)));
            }
        }

        return Math.Max(size - Math.Min(CellSize.X, CellSize.Y), 0) + Math.Max(shift.X, shift.Y) + outside;
    }
}
