namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>The lines and knobs that gizmos and outlines are made of.</summary>
internal static class Strokes
{
    /// <summary>How far a point is from a line through some others.</summary>
    public static float Distance(Vector2[] line, Vector2 point) =>
        line.Zip(line.Skip(1), (from, to) =>
            {
                float along = Math.Clamp(
                    Vector2.Dot(point - from, to - from) / Math.Max((to - from).LengthSquared(), 1e-6f),
                    0,
                    1);
                return Vector2.Distance(point, Vector2.Lerp(from, to, along));
            })
            .Min();

    public static Vector2[] Circle(Vector2 center, Vector2 radii) =>
        [
            .. Enumerable
                .Range(0, 49)
                .Select(step => center + (radii * new Vector2(float.CosPi(step / 24f), float.SinPi(step / 24f)))),
        ];

    public static Vector2[] Corners(Vector2 start, Vector2 size) =>
        [start, start + (size with { Y = 0 }), start + size, start + (size with { X = 0 }), start];

    /// <summary>Draws a line through points; with a fill, a closed shape.</summary>
    public static void DrawStroke(
        this DrawingContext context,
        IEnumerable<Vector2> points,
        IPen? pen,
        IBrush? fill = null) =>
        context.DrawGeometry(
            fill,
            pen,
            new PolylineGeometry(points.Select(point => point.ToPoint()), isFilled: fill is not null));

    public static void DrawArrowHead(this DrawingContext context, Vector2 from, Vector2 tip, IBrush brush)
    {
        var way = (tip - from) / Math.Max(Vector2.Distance(from, tip), 1e-3f);
        var side = new Vector2(-way.Y, way.X) * 6;
        context.DrawStroke(
            [tip + (way * 8), tip - (way * 8) + side, tip - (way * 8) - side],
            Palette.Shade.Pen(),
            brush);
    }

    public static void DrawKnob(this DrawingContext context, Vector2 at, IBrush brush) =>
        context.DrawRectangle(brush, Palette.Window.Pen(), new Rect(at.X - 5.5, at.Y - 5.5, 11, 11), 2, 2);
}
