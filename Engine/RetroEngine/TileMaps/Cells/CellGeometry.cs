using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>Between the cells of a grid and the pixels of its node, in every layout.</summary>
internal static class CellGeometry
{
    /// <summary>Beyond every cell, and small enough for sums of cells to fit an integer.</summary>
    private const float MaxCoordinate = 4f * CellGrid.Reach;

    public static Vector2 CenterOf(this MapGrid grid, Vector2I cell) =>
        grid.CornerOf(cell.X, cell.Y) + (grid.CellSize / 2);

    public static Vector2I CellAt(this MapGrid grid, Vector2 point)
    {
        var guess = RoughCellAt(grid, point);
        if (!grid.IsStaggered)
        {
            return guess;
        }

        // Shifted rows interlock, so the answer is the neighbour whose outline the point is deepest inside.
        var half = grid.CellSize / 2;
        var slope = grid.Slope / half;
        var nearest = guess;
        float least = float.MaxValue;
        for (int y = -1; y <= 1; y++)
        {
            for (int x = -1; x <= 1; x++)
            {
                var cell = guess + new Vector2I(x, y);
                var away = Vector2.Abs(point - grid.CenterOf(cell)) / half;
                float distance = grid.StaggersColumns
                    ? Math.Max(away.Y, away.X + (away.Y * slope.X))
                    : Math.Max(away.X, away.Y + (away.X * slope.Y));
                if (distance < least)
                {
                    nearest = cell;
                    least = distance;
                }
            }
        }

        return nearest;
    }

    /// <summary>A block that holds every cell whose box, grown by an overhang, could touch an area.</summary>
    public static Rectangle CellsNear(this MapGrid grid, Rect area, float overhang)
    {
        float longestSide = Math.Max(grid.CellSize.X, grid.CellSize.Y);
        area = area.Grow(overhang + (grid.IsStaggered ? longestSide : 0));
        if (grid.Orientation != MapOrientation.Isometric)
        {
            var first = RoughCellAt(grid, area.Position);
            var last = RoughCellAt(grid, area.End);
            return Rectangle.FromLTRB(first.X, first.Y, last.X + 1, last.Y + 1);
        }

        // A tile's box covers half of each neighbour, and each corner of the area bounds one side of the block.
        area = area.Grow(longestSide / 2);
        return Rectangle.FromLTRB(
            RoughCellAt(grid, area.Position).X,
            RoughCellAt(grid, new Vector2(area.End.X, area.Y)).Y,
            RoughCellAt(grid, area.End).X + 1,
            RoughCellAt(grid, new Vector2(area.X, area.End.Y)).Y + 1);
    }

    /// <summary>The corners of a cell, from the top left of its box.</summary>
    public static Vector2[] CellOutline(this MapGrid grid)
    {
        var size = grid.CellSize;
        var half = size / 2;
        var slope = grid.Slope;
        return grid.Orientation switch
        {
            MapOrientation.Orthogonal => [default, new(size.X, 0), size, new(0, size.Y)],
            MapOrientation.Hexagonal when grid.StaggersColumns =>
            [
                new(0, half.Y), new(slope.X, 0), new(size.X - slope.X, 0),
                new(size.X, half.Y), new(size.X - slope.X, size.Y), new(slope.X, size.Y),
            ],
            MapOrientation.Hexagonal =>
            [
                new(half.X, 0), new(size.X, slope.Y), new(size.X, size.Y - slope.Y),
                new(half.X, size.Y), new(0, size.Y - slope.Y), new(0, slope.Y),
            ],
            _ => [new(half.X, 0), new(size.X, half.Y), new(half.X, size.Y), new(0, half.Y)],
        };
    }

    /// <summary>The cell under a point; on a staggered grid it may be a neighbour of that cell.</summary>
    private static Vector2I RoughCellAt(MapGrid grid, Vector2 point)
    {
        var steps = (point - new Vector2(grid.OriginX, 0)) / (grid.Step + new Vector2(grid.Drift, 0));
        return grid.Orientation == MapOrientation.Isometric
            ? new Vector2I(Floor((steps.Y + steps.X) / 2), Floor((steps.Y - steps.X) / 2))
            : new Vector2I(Floor(steps.X), Floor(steps.Y));
    }

    private static int Floor(float value) => (int)MathF.Floor(Math.Clamp(value, -MaxCoordinate, MaxCoordinate));
}
