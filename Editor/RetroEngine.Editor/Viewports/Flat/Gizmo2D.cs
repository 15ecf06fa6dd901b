using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia.Input;
using Avalonia.Media;

/// <summary>The handles that move, turn and scale the selection in 2D. A control can only be moved.</summary>
internal sealed class Gizmo2D
{
    // In pixels of the viewport.
    private const float Reach = 64;
    private const float Gap = 12;
    private const float Grip = 8;

    private readonly OpenScene _scene;
    private readonly ViewSettings _settings;
    private readonly View2D _view;
    private readonly List<Start> _starts;
    private readonly Vector2 _pivot;
    private readonly Vector2[] _axes;

    /// <param name="scene">The scene.</param>
    /// <param name="settings">The tool and the snapping.</param>
    /// <param name="view">The view that the handles are in.</param>
    /// <param name="nodes">The selection.</param>
    /// <param name="corner">Where the handles of a control go on the screen, since it has no origin.</param>
    public Gizmo2D(
        OpenScene scene, ViewSettings settings, View2D view, List<(string Path, Node Node)> nodes, Vector2 corner)
    {
        _scene = scene;
        _settings = settings;
        _view = view;
        _starts = nodes.ConvertAll(pair => Start.Of(pair.Path, pair.Node));
        _pivot = IsControl
            ? view.ToWorld(corner)
            : _starts.Aggregate(Vector2.Zero, (sum, start) => sum + start.Global) / nodes.Count;
        var ownX = nodes[^1].Node.GlobalMatrix2D.X;
        bool usesOwnAxes = (settings.IsLocal || Tool == GizmoTool.Scale) && ownX.Length() > 1e-6f;
        var x = usesOwnAxes ? Vector2.Normalize(ownX) : Vector2.UnitX;
        _axes = [x, new Vector2(-x.Y, x.X)];
    }

    private bool IsControl => _starts[^1].ControlPosition is not null;

    private GizmoTool Tool => IsControl && _settings.Tool != GizmoTool.Select ? GizmoTool.Move : _settings.Tool;

    private Vector2 Center => _view.ToScreen(_pivot);

    private Handle2D[] Handles => Tool switch
    {
        GizmoTool.Select => [Handle2D.Body],
        GizmoTool.Rotate => [Handle2D.Ring],
        _ => [Handle2D.Body, Handle2D.AlongX, Handle2D.AlongY],
    };

    public Handle2D? HandleAt(Vector2 point) =>
        Handles.Where(handle => Strokes.Distance(Outline(handle), point) < Grip).Cast<Handle2D?>().FirstOrDefault();

    public void Draw(DrawingContext context, Handle2D? hot)
    {
        foreach (var handle in Handles)
        {
            var brush = handle switch
            {
                _ when handle == hot => Palette.Warning,
                Handle2D.Body => Palette.Selection,
                Handle2D.Ring => Palette.Axes[2],
                _ => Palette.Axes[(int)handle],
            };
            var outline = Outline(handle);
            context.DrawStroke(outline, brush.Pen(2.5));
            if (Tool == GizmoTool.Scale)
            {
                context.DrawKnob(outline[1], brush);
            }
            else if (handle == Handle2D.Body)
            {
                context.DrawEllipse(brush, Palette.Window.Pen(), Center.ToPoint(), 4, 4);
            }
            else if (Tool == GizmoTool.Move)
            {
                context.DrawArrowHead(outline[0], outline[1], brush);
            }
        }
    }

    public void Nudge(Vector2 pixels) => _scene.Set("Move", _starts.SelectMany(start => Shifted(start, pixels)));

    public ViewDrag Begin(Handle2D handle, Vector2 from)
    {
        var transforms = _starts.Where(start => start.ControlPosition is null);
        return Tool switch
        {
            GizmoTool.Rotate => ViewDrag.Editing(_scene, "Rotate", (point, held) =>
                transforms.SelectMany(start => Turned(start, Degrees(from, point, held)))),
            GizmoTool.Scale => ViewDrag.Editing(_scene, "Scale", (point, held) =>
                transforms.SelectMany(start => Scaled(start, Factors(handle, point - from, held)))),
            _ => ViewDrag.Editing(_scene, "Move", (point, held) =>
                _starts.SelectMany(start => Shifted(start, Shift(handle, from, point, held)))),
        };
    }

    private static List<FieldChange> Shifted(Start start, Vector2 shift)
    {
        if (start.ControlPosition is not { } position)
        {
            return start.ChangeTo(start.Local with { Position = start.ShiftedBy(shift) });
        }

        var place = Vector2.Round(position + shift);
        var change = new FieldChange(start.Path, FieldKeys.ControlPosition, TomlValues.Numbers(place.X, place.Y));
        return shift == Vector2.Zero ? [] : [change];
    }

    private static List<FieldChange> Scaled(Start start, Vector2 factors) =>
        start.ChangeTo(start.Local with { Scale = start.Local.Scale * factors });

    private List<FieldChange> Turned(Start start, float degrees)
    {
        var turn = new Transform2D { Rotation = degrees }.Matrix;
        var around = _pivot + PortableMath.TransformDirection(start.Global - _pivot, turn);
        bool isMirrored = start.ToParent.GetDeterminant() < 0;
        return start.ChangeTo(start.Local with
        {
            Position = start.ShiftedBy(around - start.Global),
            Rotation = start.Local.Rotation + (isMirrored ? -degrees : degrees),
        });
    }

    private Vector2[] Outline(Handle2D handle) => handle switch
    {
        Handle2D.Body => [Center, Center],
        Handle2D.Ring => Strokes.Circle(Center, new Vector2(Reach)),
        _ => [Center + (_axes[(int)handle] * Gap), Center + (_axes[(int)handle] * Reach)],
    };

    /// <summary>The move along a handle's axes, to whole pixels or to the grid.</summary>
    private Vector2 Shift(Handle2D handle, Vector2 from, Vector2 point, KeyModifiers held)
    {
        var moved = _view.ToWorld(point) - _view.ToWorld(from);
        var shift = Vector2.Zero;
        foreach (var way in handle == Handle2D.Body ? _axes : [_axes[(int)handle]])
        {
            float along = Vector2.Dot(moved, way);
            shift += way * _settings.SnapShift(Vector2.Dot(_pivot, way), along, _settings.PixelStep, 0, held);
        }

        return shift;
    }

    private float Degrees(Vector2 from, Vector2 point, KeyModifiers held)
    {
        float AngleOf(Vector2 at) => Angles.Of(at.Y - Center.Y, at.X - Center.X);

        return _settings.SnapDegrees(Angles.Between(AngleOf(from), AngleOf(point)), held);
    }

    private Vector2 Factors(Handle2D handle, Vector2 moved, KeyModifiers held)
    {
        var grows = handle == Handle2D.Body ? new Vector2(1, -1) : _axes[(int)handle];
        float factor = _settings.SnapScale(1 + (Vector2.Dot(moved, grows) / Reach), held);
        return new Vector2(handle == Handle2D.AlongY ? 1 : factor, handle == Handle2D.AlongX ? 1 : factor);
    }

    /// <summary>A node as it was before the drag.</summary>
    private sealed record Start(
        string Path, Transform2D Local, Vector2 Global, Matrix3x2 ToParent, Vector2? ControlPosition)
    {
        public static Start Of(string path, Node node) => new(
            path,
            node.TryGet(out Transform2D local) ? local : new Transform2D(),
            node.GlobalPosition2D,
            Placement.FromWorld2D(node.Parent!.Value),
            node.TryGet(out Control control) ? control.Position : null);

        public Vector2 ShiftedBy(Vector2 world) => Local.Position + PortableMath.TransformDirection(world, ToParent);

        public List<FieldChange> ChangeTo(Transform2D transform) => Placement.Changes(Path, Local, transform);
    }
}
