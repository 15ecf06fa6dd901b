namespace RetroEngine;

/// <summary>
/// Fills the pixels whose centres lie inside outlines of any shape, by the non-zero winding rule. A centre on a left
/// or top edge is inside, so polygons that share an edge neither overlap nor leave a gap.
/// </summary>
internal sealed class PolygonFiller
{
    private readonly FrameList<Edge> _edges = new();
    private readonly FrameList<long> _crossings = new();

    /// <summary>Adds a closed outline to the next fill. One with a point that is not finite is left out.</summary>
    public void Add(ReadOnlySpan<Vector2> outline)
    {
        foreach (var point in outline)
        {
            if (!float.IsFinite(point.X) || !float.IsFinite(point.Y))
            {
                return;
            }
        }

        for (int i = 0; i < outline.Length; i++)
        {
            // Edges always run downwards, so that both polygons at a shared one compute the same crossings.
            var (from, to) = (outline[i], outline[(i + 1) % outline.Length]);
            if (from.Y != to.Y)
            {
                _edges.Add() = from.Y < to.Y ? new Edge(from, to, IsDown: true) : new Edge(to, from, IsDown: false);
            }
        }
    }

    /// <summary>Fills the outlines that have been added, and forgets them.</summary>
    public void Fill(IPixelRows rows)
    {
        var (top, bottom) = ((float)rows.Size.Y, 0f);
        foreach (ref var edge in _edges.Span)
        {
            top = Math.Min(top, edge.Top.Y);
            bottom = Math.Max(bottom, edge.Bottom.Y);
        }

        for (int y = (int)Math.Max(top, 0); y < Math.Min(bottom, rows.Size.Y); y++)
        {
            FindCrossings(y + 0.5, rows.Size.X);
            int winding = 0;
            long start = 0;
            foreach (long crossing in _crossings.Span)
            {
                start = winding == 0 ? crossing >> 1 : start;
                winding += (crossing & 1) == 1 ? 1 : -1;
                if (winding == 0)
                {
                    PixelShapes.Run(rows, y, start, crossing >> 1);
                }
            }
        }

        _edges.Clear();
    }

    // A crossing is its first column, with the edge's direction in the lowest bit.
    private void FindCrossings(double y, int width)
    {
        _crossings.Clear();
        foreach (var (top, bottom, isDown) in _edges.Span)
        {
            if (top.Y <= y && y < bottom.Y)
            {
                double x = top.X + ((y - top.Y) * ((double)bottom.X - top.X) / ((double)bottom.Y - top.Y));
                _crossings.Add() = ((long)Math.Clamp(Math.Ceiling(x - 0.5), 0, width) << 1) | (isDown ? 1L : 0L);
            }
        }

        _crossings.Span.Sort();
    }

    private readonly record struct Edge(Vector2 Top, Vector2 Bottom, bool IsDown);
}
