namespace RetroEngine.Editor;

using Avalonia.Input;

/// <content>What dragging each handle does.</content>
internal sealed partial class Gizmo3D
{
    private delegate Transform3D Mover(Start start, Vector2 point, KeyModifiers held);

    public ViewDrag Begin(int handle, Vector2 from)
    {
        var starts = _nodes.ConvertAll(pair => new Start(
            pair.Path,
            pair.Node.TryGet(out Transform3D local) ? local : new Transform3D(),
            pair.Node.GlobalMatrix3D,
            Inverse(pair.Node.Parent!.Value.GlobalMatrix3D)));
        var (name, move) = (handle / 3 * 3) switch
        {
            Ring => ("Rotate", Turning(_axes[handle % 3], from)),
            Stretch or Whole => ("Scale", Scaling(handle, from)),
            _ => ("Move", Sliding(handle, from)),
        };
        return ViewDrag.Editing(_scene, name, (point, held) =>
            [.. starts.SelectMany(start => Placement.Changes(start.Path, start.Local, move(start, point, held)))]);
    }

    private Vector3? Hit(Vector2 point, Vector3 normal) =>
        _view.RayAt(point) is var ray && ray.HitPlane(new Plane(normal, -Vector3.Dot(normal, _pivot))) is { } distance
            ? ray.At(distance) - _pivot
            : null;

    private Mover Sliding(int handle, Vector2 from)
    {
        var axis = _axes[handle % 3];
        var normal = handle >= Square ? axis : Vector3.Normalize(_sight - (axis * Vector3.Dot(_sight, axis)));
        Vector3[] free = handle >= Square ? [_axes[(handle + 1) % 3], _axes[(handle + 2) % 3]] : [axis];
        var moved = Vector3.Zero;
        return (start, point, held) =>
        {
            moved = Hit(point, normal) - Hit(from, normal) ?? moved;

            // Along the world's axes it is the place that snaps to the grid; along a node's own, the distance.
            var shift = free.Aggregate(Vector3.Zero, (sum, way) =>
            {
                float origin = _settings.IsLocal ? 0 : Vector3.Dot(_pivot, way);
                return sum
                    + (
                        way
                        * (
                            _settings.Snap(MathF.Round(origin + Vector3.Dot(moved, way), 3), _settings.Metres, held)
                            - origin));
            });
            return start.Local with
            {
                Position = start.Local.Position + Vector3.TransformNormal(shift, start.ToParent),
            };
        };
    }

    private Mover Turning(Vector3 axis, Vector2 from) =>
        (start, point, held) =>
        {
            var (first, now) = (Hit(from, axis) ?? Vector3.Zero, Hit(point, axis) ?? Vector3.Zero);
            float degrees = _settings.Snap(
                MathF.Round(Angles.Of(Vector3.Dot(Vector3.Cross(first, now), axis), Vector3.Dot(first, now)), 1),
                _settings.Degrees,
                held);
            var turn = Matrix4x4.CreateFromAxisAngle(axis, float.DegreesToRadians(degrees));
            var ownTurn = Matrix4x4.CreateFromAxisAngle(
                Vector3.Normalize(Vector3.TransformNormal(axis, start.ToParent)),
                float.DegreesToRadians(degrees));
            var angles = Transform3D
                .FromMatrix(new Transform3D { Rotation = start.Local.Rotation }.Matrix * ownTurn)
                .Rotation;
            return degrees == 0
                ? start.Local
                : start.Local with
                {
                    Position = Vector3.Transform(
                        _pivot + Vector3.Transform(start.Global.Translation - _pivot, turn),
                        start.ToParent),
                    Rotation = Vector3.Round(angles * 100) / 100,
                };
        };

    private Mover Scaling(int handle, Vector2 from) =>
        (start, point, held) =>
        {
            var center = OnScreen(_pivot);
            float factor =
                handle == Whole
                    ? Math.Max(1 + ((point.X - from.X + from.Y - point.Y) / ReachInPixels), 0)
                    : Vector2.Dot(point - center, from - center) / Math.Max((from - center).LengthSquared(), 1);
            factor =
                _settings.Snap(MathF.Round(factor, 2), _settings.Factor, held) is var snapped && snapped != 0
                    ? snapped
                    : 0.01f;
            return start.Local with
            {
                Scale =
                    start.Local.Scale
                    * (handle == Whole ? new Vector3(factor) : Vector3.One + (Unit(handle % 3) * (factor - 1))),
            };
        };

    private sealed record Start(string Path, Transform3D Local, Matrix4x4 Global, Matrix4x4 ToParent);
}
