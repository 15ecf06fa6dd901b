namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>The handles that move, turn and scale the selection in 3D. They keep their size on the screen.</summary>
internal sealed class Gizmo3D
{
    public const float ReachInPixels = 90;

    private const float GripInPixels = 9;
    private const int RingSegments = 64;

    // Where the handles lie, in shares of the reach.
    private const float ArrowStart = 0.15f;
    private const float ArrowEndPastRings = 1.15f;
    private const float SquareStart = 0.22f;
    private const float SquareEnd = 0.42f;
    private const float RingRadius = 0.8f;

    private readonly GizmoTool _tool;
    private readonly Vector3[] _axes;
    private readonly float _reach;

    public Gizmo3D(ViewSettings settings, View3D view, List<(string Path, Node Node)> nodes)
    {
        _tool = settings.Tool;
        View = view;
        Nodes = nodes;
        Pivot = nodes.Aggregate(Vector3.Zero, (sum, pair) => sum + pair.Node.GlobalPosition3D) / nodes.Count;
        bool usesOwnAxes = settings.IsLocal || _tool == GizmoTool.Scale;
        var space = usesOwnAxes ? nodes[^1].Node.GlobalMatrix3D : Matrix4x4.Identity;
        _axes = [AxisOf(space, 0), AxisOf(space, 1), AxisOf(space, 2)];
        Sight = view.RayAt(OnScreen(Pivot)).Direction;
        float pixelsAMeter = Vector2.Distance(OnScreen(Pivot), OnScreen(Pivot + view.Placement.X.AsVector3()));
        _reach = ReachInPixels / Math.Max(pixelsAMeter, 1e-4f);
    }

    public View3D View { get; }

    public List<(string Path, Node Node)> Nodes { get; }

    public Vector3 Pivot { get; }

    /// <summary>The direction in which the eye sees the pivot.</summary>
    public Vector3 Sight { get; }

    private IEnumerable<Handle3D> Handles
    {
        get
        {
            HandleKind[] kinds = _tool switch
            {
                _ when View.ToScreen(Pivot) is null => [],
                GizmoTool.Move => [HandleKind.Arrow, HandleKind.Square],
                GizmoTool.Rotate => [HandleKind.Ring],
                GizmoTool.Scale => [HandleKind.Knob, HandleKind.Center],
                _ => [HandleKind.Arrow, HandleKind.Square, HandleKind.Ring],
            };
            return kinds
                .SelectMany(
                    kind => Enumerable.Range(0, kind == HandleKind.Center ? 1 : 3),
                    (kind, axis) => new Handle3D(kind, axis))
                .Where(IsUsable);
        }
    }

    public static Vector3 Unit(int axis) => Matrix4x4.Identity.GetRow(axis).AsVector3();

    /// <summary>A handle's axis in the world, and the two across it.</summary>
    public (Vector3 Along, Vector3 First, Vector3 Second) AxesOf(Handle3D handle) =>
        (_axes[handle.Axis], _axes[(handle.Axis + 1) % 3], _axes[(handle.Axis + 2) % 3]);

    public Vector2 OnScreen(Vector3 point) => View.ToScreen(point) ?? Vector2.Zero;

    /// <summary>The line on the screen along which a handle is drawn and can be gripped.</summary>
    public Vector2[] Outline(Handle3D handle)
    {
        var (along, first, second) = AxesOf(handle);
        IEnumerable<Vector3> points = handle.Kind switch
        {
            HandleKind.Square =>
            [
                (first + second) * SquareStart,
                (first * SquareEnd) + (second * SquareStart),
                (first + second) * SquareEnd,
                (first * SquareStart) + (second * SquareEnd),
            ],
            HandleKind.Ring => RingOf(along),
            HandleKind.Center => [Vector3.Zero, Vector3.Zero],
            _ => [along * ArrowStart, along * (_tool == GizmoTool.Select ? ArrowEndPastRings : 1)],
        };
        return [.. points.Select(point => OnScreen(Pivot + (point * _reach)))];
    }

    public Handle3D? HandleAt(Vector2 point)
    {
        // Where a ring crosses another handle, the smaller one wins.
        float DistanceTo(Handle3D handle) =>
            Strokes.Distance(Outline(handle), point) + (handle.Kind == HandleKind.Ring ? 2 : 0);

        var near = Handles.Where(handle => DistanceTo(handle) < GripInPixels).ToList();
        return near.Count == 0 ? null : near.MinBy(DistanceTo);
    }

    public void Draw(DrawingContext context, Handle3D? hot)
    {
        foreach (var handle in Handles.Reverse())
        {
            var own = handle.Kind == HandleKind.Center ? Palette.Text : Palette.Axes[handle.Axis];
            var brush = handle == hot ? Palette.Warning : own;
            var outline = Outline(handle);
            double width = handle.Kind switch
            {
                HandleKind.Square => 1,
                HandleKind.Ring => 2,
                _ => 2.5,
            };

            // A dark edge keeps a green handle in sight over grass.
            context.DrawStroke(outline, Palette.Window.Faded(0.45).Pen(width + 2));
            context.DrawStroke(outline, brush.Pen(width), handle.Kind == HandleKind.Square ? brush.Faded(0.45) : null);
            if (handle.Kind == HandleKind.Arrow)
            {
                context.DrawArrowHead(outline[0], outline[1], brush);
            }
            else if (handle.Kind is HandleKind.Knob or HandleKind.Center)
            {
                context.DrawKnob(outline[1], brush);
            }
        }
    }

    private static Vector3 AxisOf(Matrix4x4 space, int axis)
    {
        var way = space.GetRow(axis).AsVector3();
        return way.Length() > 1e-6f ? Vector3.Normalize(way) : Unit(axis);
    }

    /// <summary>An axis that points at the eye, or a plane that is seen edge on, would move things wildly.</summary>
    private bool IsUsable(Handle3D handle)
    {
        float facing = Math.Abs(Vector3.Dot(_axes[handle.Axis], Sight));
        return handle.Kind switch
        {
            HandleKind.Arrow or HandleKind.Knob => facing <= 0.99f,
            HandleKind.Square or HandleKind.Ring => facing >= 0.08f,
            _ => true,
        };
    }

    /// <summary>The near half of a ring, or all of one that faces the eye.</summary>
    private IEnumerable<Vector3> RingOf(Vector3 normal)
    {
        bool faces = Math.Abs(Vector3.Dot(normal, Sight)) > 0.9f;
        var first = Vector3.Normalize(Vector3.Cross(normal, faces ? View.Placement.X.AsVector3() : Sight));
        var second = Vector3.Cross(normal, first);
        return Enumerable.Range(0, (faces ? RingSegments : RingSegments / 2) + 1)
            .Select(step => Strokes.OnCircle(step, RingSegments) * RingRadius)
            .Select(at => (first * at.X) + (second * at.Y));
    }
}
