using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Paints a <see cref="Shape2D"/> as rows of screen pixels, so that it is as sharp as one on a canvas.
/// </summary>
internal sealed class ShapePainter : IPixelRows
{
    private const int CircleSides = 72;

    // In pixels of the screen. A thinner line is Bresenham's.
    private const float MinWidthToFill = 1.5f;

    private static readonly Vector2[] Square = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];
    private static readonly Vector2[] Circle = [.. Enumerable.Range(0, CircleSides)
        .Select(side => PortableMath.SinCosDegrees(side * 360f / CircleSides))
        .Select(angle => new Vector2(angle.Cos, angle.Sin))];

    private readonly PolygonFiller _filler = new();
    private readonly FrameList<Vector2> _points = new();
    private Painter2D _painter = null!;
    private Color _color;

    public Vector2I Size => new((int)_painter.Clip.End.X, (int)_painter.Clip.End.Y);

    public void Fill(int y, int start, int end) => _painter.FillScreen(new Rect(start, y, end - start, 1), _color);

    public void Draw(Node node, ref Shape2D shape, Painter2D painter)
    {
        _painter = painter;
        painter.Blend = shape.Blend;
        if (shape.Shape is ShapeKind2D.Rectangle or ShapeKind2D.Circle)
        {
            DrawCentered(shape);
            return;
        }

        if (!painter.TrySpend(shape.Points?.Length ?? 0))
        {
            return;
        }

        var points = ToScreen(shape.Points, Vector2.One, Vector2.Zero);
        if (shape.Shape == ShapeKind2D.Polygon)
        {
            _filler.Add(points);
            Flush(shape.Color);
            Stroke(points, isClosed: true, shape.LineWidth, shape.Outline);
        }
        else
        {
            Stroke(points, isClosed: false, shape.LineWidth, shape.Color);
        }
    }

    private void DrawCentered(in Shape2D shape)
    {
        var outline = shape.Shape == ShapeKind2D.Circle ? Circle : Square;
        var half = Vector2.Abs(shape.Size) / 2;
        var inner = shape.Outline.A > 0 ? Vector2.Max(half - new Vector2(shape.LineWidth), Vector2.Zero) : half;

        // An odd size is centred on the node's pixel, as a sprite is.
        var center = Pixels.Edge(half) - half;
        if (shape.Shape == ShapeKind2D.Rectangle)
        {
            _painter.Fill(new Rect(center - inner, inner * 2), shape.Color);
        }
        else
        {
            _filler.Add(ToScreen(outline, inner, center));
            Flush(shape.Color);
        }

        if (inner != half)
        {
            _filler.Add(ToScreen(outline, half, center));
            _filler.Add(ToScreen(outline, inner with { X = -inner.X }, center));
            Flush(shape.Outline);
        }
    }

    private void Stroke(ReadOnlySpan<Vector2> points, bool isClosed, float width, Color color)
    {
        if (!(color.A > 0 && width > 0))
        {
            return;
        }

        width *= MathF.Sqrt(Math.Abs(Cross(_painter.ToScreen.X, _painter.ToScreen.Y)));
        _color = color;
        for (int i = isClosed ? 0 : 1; i < points.Length; i++)
        {
            var (from, to) = (points[(i + points.Length - 1) % points.Length], points[i]);
            var along = to - from;
            if (width < MinWidthToFill)
            {
                PixelShapes.Line(this, from, to);
                continue;
            }

            along *= width / 2 / MathF.Sqrt((along.X * along.X) + (along.Y * along.Y));
            var across = new Vector2(-along.Y, along.X);
            _filler.Add([from - along - across, to + along - across, to + along + across, from - along + across]);
        }

        Flush(color);
    }

    private static float Cross(Vector2 a, Vector2 b) => (a.X * b.Y) - (a.Y * b.X);

    private Span<Vector2> ToScreen(ReadOnlySpan<Vector2> points, Vector2 scale, Vector2 center)
    {
        var matrix = _painter.ToScreen;
        _points.Clear();
        foreach (var point in points)
        {
            // The sum is kept exact, so that a shape keeps its pixels wherever the camera puts it.
            const float Steps = 256;
            _points.Add() = (Pixels.Edge(matrix.Turn(center + (point * scale)) * Steps) / Steps) + matrix.Translation;
        }

        return _points.Span;
    }

    private void Flush(Color color)
    {
        _color = color;
        _filler.Fill(this);
    }
}
