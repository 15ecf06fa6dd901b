namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>The handles that move, turn and scale the selection in 3D. They keep their size on the screen.</summary>
internal sealed partial class Gizmo3D
{
    // A handle is a kind plus an axis.
    public const int Arrow = 0;
    public const int Square = 3;
    public const int Ring = 6;
    public const int Stretch = 9;
    public const int Whole = 12;

    private const float ReachInPixels = 90;
    private const float GripInPixels = 8;
    private const int RingSegments = 64;

    private readonly OpenScene _scene;
    private readonly ViewSettings _settings;
    private readonly View3D _view;
    private readonly List<(string Path, Node Node)> _nodes;
    private readonly Vector3 _pivot;
    private readonly Vector3[] _axes;
    private readonly Vector3 _sight;
    private readonly float _reach;

    public Gizmo3D(OpenScene scene, ViewSettings settings, View3D view, List<(string Path, Node Node)> nodes)
    {
        (_scene, _settings, _view, _nodes) = (scene, settings, view, nodes);
        _pivot = nodes.Aggregate(Vector3.Zero, (sum, pair) => sum + pair.Node.GlobalPosition3D) / nodes.Count;
        var space =
            settings.IsLocal || settings.Tool == GizmoTool.Scale ? nodes[^1].Node.GlobalMatrix3D : Matrix4x4.Identity;
        _axes =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis =>
                    space.GetRow(axis).AsVector3() is var way && way.Length() > 1e-6f
                        ? Vector3.Normalize(way)
                        : Unit(axis)),
        ];
        _sight = view.RayAt(view.ToScreen(_pivot) ?? Vector2.Zero).Direction;
        _reach =
            ReachInPixels
            / Math.Max(Vector2.Distance(OnScreen(_pivot), OnScreen(_pivot + view.Placement.X.AsVector3())), 1e-4f);
    }

    private IEnumerable<int> Handles =>
        _view.ToScreen(_pivot) is null
            ? []
            : (
                _settings.Tool switch
                {
                    GizmoTool.Move => Enumerable.Range(Arrow, 6),
                    GizmoTool.Rotate => Enumerable.Range(Ring, 3),
                    GizmoTool.Scale => Enumerable.Range(Stretch, 4),
                    _ => Enumerable.Range(Arrow, 9),
                }).Where(IsUsable);

    public static Vector3 Unit(int axis) => Matrix4x4.Identity.GetRow(axis).AsVector3();

    public static Matrix4x4 Inverse(Matrix4x4 matrix) =>
        Matrix4x4.Invert(matrix, out var inverse) ? inverse : Matrix4x4.Identity;

    /// <summary>The line on the screen along which a handle is drawn and can be gripped.</summary>
    public Vector2[] Outline(int handle)
    {
        var (way, first, second) = (_axes[handle % 3], _axes[(handle + 1) % 3], _axes[(handle + 2) % 3]);
        IEnumerable<Vector3> points = (handle / 3 * 3) switch
        {
            Square =>
            [
                (first + second) * 0.22f,
                (first * 0.42f) + (second * 0.22f),
                (first + second) * 0.42f,
                (first * 0.22f) + (second * 0.42f),
            ],
            Ring => RingOf(way),
            Whole => [Vector3.Zero, Vector3.Zero],
            _ => [way * 0.15f, way * (_settings.Tool == GizmoTool.Select ? 1.15f : 1)],
        };
        return [.. points.Select(point => OnScreen(_pivot + (point * _reach)))];
    }

    public int? HandleAt(Vector2 point) =>
        Handles
            .Select(handle =>
                (
                    Handle: (int?)handle,
                    Distance: Strokes.Distance(Outline(handle), point) + (handle / 3 * 3 == Ring ? 2 : 0)))
            .Where(near => near.Distance < GripInPixels + 1)
            .OrderBy(near => near.Distance)
            .FirstOrDefault()
            .Handle;

    public void Draw(DrawingContext context, int? hot)
    {
        foreach (int handle in Handles.Reverse())
        {
            var brush =
                handle == hot ? Palette.Warning
                : handle == Whole ? Palette.Text
                : Palette.Axes[handle % 3];
            var outline = Outline(handle);
            int kind = handle / 3 * 3;

            // A dark edge keeps a green handle in sight over grass.
            context.DrawStroke(outline, Palette.Window.Faded(0.45).Pen(kind == Square ? 2.5 : 4.5));
            context.DrawStroke(
                outline,
                brush.Pen(
                    kind == Square ? 1
                    : kind == Ring ? 2
                    : 2.5),
                kind == Square ? brush.Faded(0.45) : null);
            if (kind == Arrow)
            {
                context.DrawArrowHead(outline[0], outline[1], brush);
            }
            else if (kind is Stretch or Whole)
            {
                context.DrawKnob(outline[1], brush);
            }
        }
    }

    private Vector2 OnScreen(Vector3 point) => _view.ToScreen(point) ?? Vector2.Zero;

    /// <summary>An axis that points at the eye, or a plane that is seen edge on, would move things wildly.</summary>
    private bool IsUsable(int handle) =>
        (handle / 3 * 3, Math.Abs(Vector3.Dot(_axes[handle % 3], _sight))) switch
        {
            (Arrow or Stretch, > 0.99f) or (Square or Ring, < 0.08f) => false,
            _ => true,
        };

    /// <summary>The near half of a ring, or all of one that faces the eye.</summary>
    private IEnumerable<Vector3> RingOf(Vector3 normal)
    {
        bool faces = Math.Abs(Vector3.Dot(normal, _sight)) > 0.9f;
        var first = Vector3.Normalize(Vector3.Cross(normal, faces ? _view.Placement.X.AsVector3() : _sight));
        var second = Vector3.Cross(normal, first);
        return Enumerable
            .Range(0, (faces ? RingSegments : RingSegments / 2) + 1)
            .Select(step =>
                ((first * float.CosPi(2f * step / RingSegments)) + (second * float.SinPi(2f * step / RingSegments)))
                * 0.8f);
    }
}
