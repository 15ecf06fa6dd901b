namespace RetroEngine.Editor;

using Avalonia.Input;
using Avalonia.Media;

/// <summary>The handles that move, turn and scale the selection in 2D. A control can only be moved.</summary>
internal sealed class Gizmo2D
{
    public const int AlongX = 0;
    public const int AlongY = 1;
    public const int Body = 2;
    public const int Ring = 3;

    private const float Reach = 64;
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
    /// <param name="controlCorner">Where the handles of a control go on the screen, since it has no origin.</param>
    public Gizmo2D(
        OpenScene scene,
        ViewSettings settings,
        View2D view,
        List<(string Path, Node Node)> nodes,
        Vector2 controlCorner)
    {
        (_scene, _settings, _view) = (scene, settings, view);
        _starts = nodes.ConvertAll(pair => new Start(
            pair.Path,
            pair.Node.TryGet(out Transform2D local) ? local : new Transform2D(),
            pair.Node.GlobalPosition2D,
            pair.Node.Parent!.Value.GlobalMatrix2D.Inverse(),
            pair.Node.TryGet(out Control control) ? control.Position : null));
        _pivot = IsControl
            ? view.ToWorld(controlCorner)
            : _starts.Aggregate(Vector2.Zero, (sum, start) => sum + start.Global) / nodes.Count;
        var x = settings.IsLocal || Tool == GizmoTool.Scale ? nodes[^1].Node.GlobalMatrix2D.X : Vector2.UnitX;
        x = x.Length() > 1e-6f ? Vector2.Normalize(x) : Vector2.UnitX;
        _axes = [x, new Vector2(-x.Y, x.X)];
    }

    private bool IsControl => _starts[^1].ControlPosition is not null;

    private GizmoTool Tool => IsControl && _settings.Tool != GizmoTool.Select ? GizmoTool.Move : _settings.Tool;

    private Vector2 Center => _view.ToScreen(_pivot);

    private int[] Handles =>
        Tool switch
        {
            GizmoTool.Select => [Body],
            GizmoTool.Rotate => [Ring],
            _ => [Body, AlongX, AlongY],
        };

    public Vector2[] Outline(int handle) =>
        handle switch
        {
            Body => [Center, Center],
            Ring => Strokes.Circle(Center, new Vector2(Reach)),
            _ => [Center + (_axes[handle] * 12), Center + (_axes[handle] * Reach)],
        };

    public int? HandleAt(Vector2 point) =>
        Handles.Cast<int?>().FirstOrDefault(handle => Strokes.Distance(Outline(handle!.Value), point) < Grip);

    public void Draw(DrawingContext context, int? hot)
    {
        foreach (int handle in Handles)
        {
            var brush =
                handle == hot ? Palette.Warning
                : handle == Body ? Palette.Selection
                : Palette.Axes[Math.Min(handle, 2)];
            var outline = Outline(handle);
            context.DrawStroke(outline, brush.Pen(2.5));
            if (handle == Body && Tool != GizmoTool.Scale)
            {
                context.DrawEllipse(brush, Palette.Window.Pen(), Center.ToPoint(), 4, 4);
            }
            else if (Tool == GizmoTool.Scale)
            {
                context.DrawKnob(outline[1], brush);
            }
            else if (Tool == GizmoTool.Move)
            {
                context.DrawArrowHead(outline[0], outline[1], brush);
            }
        }
    }

    public void Nudge(Vector2 pixels) => _scene.Set("Move", [.. _starts.SelectMany(start => Shifted(start, pixels))]);

    public ViewDrag Begin(int handle, Vector2 from) =>
        ViewDrag.Editing(_scene, Tool == GizmoTool.Select ? "Move" : $"{Tool}", (point, held) => [
                .. _starts.SelectMany(start =>
                    Tool switch
                    {
                        GizmoTool.Rotate => Turned(start, from, point, held),
                        GizmoTool.Scale => Scaled(start, handle, from, point, held),
                        _ => Shifted(start, Shift(handle, _view.ToWorld(point) - _view.ToWorld(from), held)),
                    }),
            ]);

    private static List<FieldChange> Shifted(Start start, Vector2 shift) =>
        start.ControlPosition + shift is { } place
            ? shift == default
                ? []
                :
                [
                    new(
                        start.Path,
                        [nameof(Control), "position"],
                        TomlValues.Numbers(MathF.Round(place.X), MathF.Round(place.Y))),
                ]
            : Placement.Changes(
                start.Path,
                start.Local,
                start.Local with
                {
                    Position = start.Local.Position + start.ToParent.Turn(shift),
                });

    /// <summary>The move along a handle's axes, to whole pixels or to the grid.</summary>
    private Vector2 Shift(int handle, Vector2 moved, KeyModifiers held) =>
        (handle == Body ? _axes : [_axes[handle]]).Aggregate(Vector2.Zero, (sum, way) =>
        {
            float origin = _settings.IsLocal ? 0 : Vector2.Dot(_pivot, way);
            return sum
                + (
                    way
                    * (_settings.Snap(MathF.Round(origin + Vector2.Dot(moved, way)), _settings.Pixels, held) - origin));
        });

    private List<FieldChange> Turned(Start start, Vector2 from, Vector2 point, KeyModifiers held)
    {
        float degrees = Angles.Between(
            Angles.Of(from.Y - Center.Y, from.X - Center.X),
            Angles.Of(point.Y - Center.Y, point.X - Center.X));
        degrees = _settings.Snap(MathF.Round(degrees, 1), _settings.Degrees, held);
        var around = _pivot + new Transform2D { Rotation = degrees }.Matrix.Turn(start.Global - _pivot);
        return start.ControlPosition is not null
            ? []
            : Placement.Changes(
                start.Path,
                start.Local,
                start.Local with
                {
                    Position = start.Local.Position + start.ToParent.Turn(around - start.Global),
                    Rotation = start.Local.Rotation + (degrees * (start.ToParent.GetDeterminant() < 0 ? -1 : 1)),
                });
    }

    private List<FieldChange> Scaled(Start start, int handle, Vector2 from, Vector2 point, KeyModifiers held)
    {
        float factor = 1 + (Vector2.Dot(point - from, handle == Body ? new Vector2(1, -1) : _axes[handle]) / Reach);
        factor =
            _settings.Snap(MathF.Round(factor, 2), _settings.Factor, held) is var snapped && snapped != 0
                ? snapped
                : 0.01f;
        var scale = new Vector2(handle == AlongY ? 1 : factor, handle == AlongX ? 1 : factor);
        return start.ControlPosition is not null
            ? []
            : Placement.Changes(start.Path, start.Local, start.Local with { Scale = start.Local.Scale * scale });
    }

    private sealed record Start(
        string Path,
        Transform2D Local,
        Vector2 Global,
        Matrix3x2 ToParent,
        Vector2? ControlPosition);
}
