namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>The 2D grid, the screen's frame, and the outlines of cameras, collision shapes and paths.</summary>
internal static class Outlines2D
{
    private const int MostOutlines = 500;
    private const float FinestGrid = 14;

    /// <summary>The nodes that show as an icon.</summary>
    public static IEnumerable<(Node Node, IconKind Icon)> Marked(SceneTree tree) =>
        [
            .. Visible<Camera2D>(tree)
                .Where(node => node.Get<Transform2D>().Position != default || !node.Parent!.Value.Has<Transform2D>())
                .Select(node => (node, IconKind.Video)),
            .. Visible<Sound2D>(tree).Where(node => !node.Has<Sprite2D>()).Select(node => (node, IconKind.VolumeHigh)),
            .. Visible<Particles2D>(tree).Where(node => !node.Has<Sprite2D>()).Select(node => (node, IconKind.Shimmer)),
        ];

    public static void DrawGrid(DrawingContext context, View2D view, float step)
    {
        while (step * view.Lens.M11 < FinestGrid)
        {
            step *= 2;
        }

        var first = Vector2.Round(view.ToWorld(Vector2.Zero) / step, MidpointRounding.ToPositiveInfinity) * step;
        var pen = Palette.Text.Faded(0.08).Pen();
        for (int line = 0; line < Math.Max(view.Size.X, view.Size.Y) / FinestGrid; line++)
        {
            DrawCross(context, view, first + new Vector2(line * step), pen, pen);
        }
    }

    public static void DrawAids(DrawingContext context, App app, View2D view)
    {
        void Draw(Matrix3x2 space, IEnumerable<Vector2> points, IPen pen, IBrush? fill = null) =>
            context.DrawStroke(points.Select(point => view.Lens.Turn(space.Apply(point)) - view.Corner), pen, fill);

        var screen = app.Project.Size;
        DrawCross(context, view, Vector2.Zero, Palette.Axes[0].Faded(0.6).Pen(), Palette.Axes[1].Faded(0.6).Pen());
        Draw(Matrix3x2.Identity, Strokes.Corners(Vector2.Zero, screen), Palette.Flat.Pen());
        foreach (var node in Visible<Camera2D>(app.Tree).Take(MostOutlines))
        {
            var camera = node.Get<Camera2D>();
            var size = screen * camera.Viewport.Size / camera.Zoom;
            Draw(
                Matrix3x2.Identity,
                Strokes.Corners(node.GlobalPosition2D + camera.Offset - (size / 2), size),
                Palette.Of("#e08cff").Pen());
        }

        var inView = view.Bounds.Grow(256);
        foreach (
            var node in Visible<CollisionShape2D>(app.Tree)
                .Where(node => inView.Contains(node.Get<GlobalTransform2D>().Matrix.Translation))
                .Take(MostOutlines))
        {
            Draw(
                node.GlobalMatrix2D,
                OutlineOf(node.Get<CollisionShape2D>()),
                Palette.Shape.Pen(),
                Palette.Shape.Faded(0.15));
        }

        foreach (var node in Visible<Path2D>(app.Tree).Take(MostOutlines))
        {
            var path = node.Get<Path2D>();
            Draw(
                node.GlobalMatrix2D,
                [.. path.Points ?? [], .. (path.Points ?? []).Take(path.Closed ? 1 : 0)],
                Palette.Interface.Pen(1.5));
        }
    }

    private static IEnumerable<Node> Visible<T>(SceneTree tree)
        where T : struct =>
        tree.With<T>().ToList().Where(node => node.TryGet(out GlobalTransform2D place) && place.IsVisible);

    private static void DrawCross(DrawingContext context, View2D view, Vector2 world, IPen across, IPen down)
    {
        var at = view.ToScreen(world) + new Vector2(0.5f);
        context.DrawLine(across, new Point(0, at.Y), new Point(view.Size.X, at.Y));
        context.DrawLine(down, new Point(at.X, 0), new Point(at.X, view.Size.Y));
    }

    private static IEnumerable<Vector2> OutlineOf(CollisionShape2D shape)
    {
        var half = shape.Size / 2;
        var radii = shape.Shape == CollisionKind2D.Capsule ? new Vector2(Math.Min(half.X, half.Y)) : half;
        var points = shape.Shape switch
        {
            CollisionKind2D.Rectangle => Strokes.Corners(-half, shape.Size),
            CollisionKind2D.Polygon => shape.Points ?? [],
            _ => Strokes.Circle(Vector2.Zero, radii).Select(point => point + Vector2.CopySign(half - radii, point)),
        };
        return points.Select(point => point + shape.Offset);
    }
}
