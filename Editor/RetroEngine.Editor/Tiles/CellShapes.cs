namespace RetroEngine.Editor;

/// <summary>The cells that each tool covers.</summary>
internal static class CellShapes
{
    /// <summary>A stroke paints no more than this, so that a slip on a far zoom cannot hang the editor.</summary>
    public const int MaxCells = 250_000;

    private static readonly Vector2I[] Neighbors = [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)];

    /// <summary>The cells after one, up to another.</summary>
    public static IEnumerable<Vector2I> Line(Vector2I from, Vector2I to)
    {
        Vector2 start = from;
        Vector2 way = to - from;
        int steps = Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y));
        for (int step = 1; step <= steps; step++)
        {
            var at = Vector2.Round(start + (way * step / steps));
            yield return new Vector2I((int)at.X, (int)at.Y);
        }
    }

    public static IEnumerable<Vector2I> Block(Vector2I corner, Vector2I opposite)
    {
        for (int y = Math.Min(corner.Y, opposite.Y); y <= Math.Max(corner.Y, opposite.Y); y++)
        {
            for (int x = Math.Min(corner.X, opposite.X); x <= Math.Max(corner.X, opposite.X); x++)
            {
                yield return new Vector2I(x, y);
            }
        }
    }

    /// <summary>The like cells that touch one, within the painted part of the map or, if none is, one screen.</summary>
    public static HashSet<Vector2I> Region(TileLayer layer, Vector2I start, Vector2 screen)
    {
        var cells = Vector2.Round(screen / layer.CellSize, MidpointRounding.ToPositiveInfinity);
        var bounds = layer.Block.IsEmpty ? new(0, 0, (int)cells.X, (int)cells.Y) : layer.Block;
        HashSet<Vector2I> found = [start];
        var open = new Stack<Vector2I>(bounds.Contains(start.X, start.Y) ? found : []);
        while (found.Count < MaxCells && open.TryPop(out var cell))
        {
            foreach (var next in Neighbors.Select(way => cell + way))
            {
                if (bounds.Contains(next.X, next.Y) && layer[next] == layer[start] && found.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        return found;
    }
}
