namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>The lines and knobs that gizmos and outlines are made of.</summary>
internal static class Strokes
{
    private const int CircleSegments = 48;
    /// <summary>How far a point is from a line through some others.</summary>
    public static float Distance(Vector2[] line, Vector2 point) =>
        line.Zip(line.Skip(1), (from, to) => DistanceToLeg(from, to, point)).Min();

    public static Vector2[] Circle(Vector2 center, Vector2 radii) =>
        [.. Enumerable.Range(0, CircleSegments + 1).Select(step => center + (radii * OnCircle(step, CircleSegments)))];

    /// <summary>A corner of the regular polygon in the unit circle.</summary>
    public static Vector2 OnCircle(int step, int segments)
    {
        var (sin, cos) = Angles.SinCos(360f * step / segments);
        return new Vector2(cos, sin);
    }

    public static Vector2[] Corners(Vector2 start, Vector2 size) =>
        [start, start + (size with { Y = 0 }), start + size, start + (size with { X = 0 }), start];

    /// <summary>Draws a line through points; with a fill, a closed shape.</summary>
    public static void DrawStroke(
        this DrawingContext context, IEnumerable<Vector2> points, IPen? pen, IBrush? fill = null)
    {
        var line = new PolylineGeometry(points.Select(point => point.ToPoint()), isFilled: fill is not null);
        context.DrawGeometry(fill, pen, line);
    }

    public static void DrawArrowHead(this DrawingContext context, Vector2 from, Vector2 tip, IBrush brush)
    {
        var way = (tip - from) / Math.Max(Vector2.Distance(from, tip), 1e-3f);
        var side = new Vector2(-way.Y, way.X) * 6;
        var back = tip - (way * 8);
        context.DrawStroke([tip + (way * 8), back + side, back - side], Palette.Shade.Pen(), brush);
    }

    /// <summary>The corners of a diamond around the origin.</summary>
    public static Vector2[] Diamond(Vector2 radii) =>
        [new(0, -radii.Y), new(radii.X, 0), new(0, radii.Y), new(-radii.X, 0)];

    public static void DrawKnob(this DrawingContext context, Vector2 at, IBrush brush) =>
        context.DrawRectangle(brush, Palette.Window.Pen(), new Rect(at.X - 5.5, at.Y - 5.5, 11, 11), 2, 2);

    private static float DistanceToLeg(Vector2 from, Vector2 to, Vector2 point)
    {
        var leg = to - from;
        float along = Vector2.Dot(point - from, leg) / Math.Max(leg.LengthSquared(), 1e-6f);
        return Vector2.Distance(point, from + (leg * Math.Clamp(along, 0, 1)));
    }
}
