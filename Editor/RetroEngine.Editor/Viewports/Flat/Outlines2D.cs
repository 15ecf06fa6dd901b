using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media;

/// <summary>The 2D grid, the screen's frame, and the outlines of cameras, collision shapes and paths.</summary>
internal static class Outlines2D
{
    private const int MaxOutlines = 500;
    private const float MinGridPixels = 14;

    // A shape whose origin lies farther than this outside the view, in the world's pixels, is not outlined.
    private const float ShapeMargin = 256;

    /// <summary>The nodes that show as an icon. A camera that sits on its parent would only hide that.</summary>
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
        while (step * view.Lens.M11 < MinGridPixels)
        {
            step *= 2;
        }

        var first = Vector2.Round(view.ToWorld(Vector2.Zero) / step, MidpointRounding.ToPositiveInfinity) * step;
        var pen = Palette.Text.Faded(0.08).Pen();
        for (int line = 0; line < Math.Max(view.Size.X, view.Size.Y) / MinGridPixels; line++)
        {
            DrawCross(context, view, first + new Vector2(line * step), pen, pen);
        }
    }

    public static void DrawAids(DrawingContext context, App app, View2D view)
    {
        Vector2 OnScreen(Vector2 world) => PortableMath.TransformDirection(world, view.Lens) - view.Corner;

        void Draw(Matrix3x2 space, IEnumerable<Vector2> points, IPen pen, IBrush? fill = null) =>
            context.DrawStroke(points.Select(point => OnScreen(PortableMath.Transform(point, space))), pen, fill);

        var screen = app.Project.Size;
        DrawCross(context, view, Vector2.Zero, Palette.Axes[0].Faded(0.6).Pen(), Palette.Axes[1].Faded(0.6).Pen());
        Draw(Matrix3x2.Identity, Strokes.Corners(Vector2.Zero, screen), Palette.Flat.Pen());
        foreach (var node in Visible<Camera2D>(app.Tree).Take(MaxOutlines))
        {
            // The engine's own view, since the camera may follow another node, turn, or be held by its limits.
            var size = screen * node.Get<Camera2D>().Viewport.Size;
            var seen = Cameras2D.ViewOf(node, new Vector2I((int)size.X, (int)size.Y), alpha: 1);
            Draw(Matrix3x2.Identity, Strokes.Corners(Vector2.Zero, size).Select(seen.ToWorld), Palette.Camera.Pen());
        }

        var near = view.Bounds.Grow(ShapeMargin);
        var shapes = Visible<CollisionShape2D>(app.Tree)
            .Where(node => near.Contains(node.Get<GlobalTransform2D>().Matrix.Translation));
        foreach (var node in shapes.Take(MaxOutlines))
        {
            var outline = OutlineOf(node.Get<CollisionShape2D>());
            Draw(node.GlobalMatrix2D, outline, Palette.Shape.Pen(), Palette.Shape.Faded(0.15));
        }

        foreach (var node in Visible<Path2D>(app.Tree).Take(MaxOutlines))
        {
            var path = node.Get<Path2D>();
            var points = path.Points ?? [];
            Draw(node.GlobalMatrix2D, path.Closed ? points.Concat(points.Take(1)) : points, Palette.Interface.Pen(1.5));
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
