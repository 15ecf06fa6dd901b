using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia.Input;

/// <summary>What dragging one handle of a <see cref="Gizmo3D"/> does to the selected nodes.</summary>
internal sealed class GizmoDrag3D(Gizmo3D gizmo, ViewSettings settings, Handle3D handle, Vector2 from)
{
    private const int MeterDecimals = 3;

    private readonly List<Start> _starts = gizmo.Nodes.ConvertAll(pair => new Start(
        pair.Path,
        pair.Node.TryGet(out Transform3D local) ? local : new Transform3D(),
        pair.Node.GlobalPosition3D,
        Placement.FromWorld3D(pair.Node.Parent!.Value)));

    // Kept for while the pointer is off the plane, above the horizon.
    private Vector3 _moved;

    private delegate Transform3D Mover(Start start, Vector2 point, KeyModifiers held);

    public ViewDrag Begin(OpenScene scene) => handle.Kind switch
    {
        HandleKind.Ring => Begin(scene, "Rotate", Turn),
        HandleKind.Knob or HandleKind.Center => Begin(scene, "Scale", Scale),
        _ => Begin(scene, "Move", Slide),
    };

    private static Matrix4x4 Rotation(Vector3 axis, float degrees) =>
        PortableMath.ToMatrix(PortableMath.FromAxisAngle(Vector3.Normalize(axis), float.DegreesToRadians(degrees)));

    private ViewDrag Begin(OpenScene scene, string name, Mover move) => ViewDrag.Editing(scene, name, (point, held) =>
        _starts.SelectMany(start => Placement.Changes(start.Path, start.Local, move(start, point, held))));

    /// <summary>Where a point of the screen meets a plane through the pivot, as seen from the pivot.</summary>
    private Vector3? Hit(Vector2 point, Vector3 normal)
    {
        var ray = gizmo.View.RayAt(point);
        var plane = new Plane(normal, -Vector3.Dot(normal, gizmo.Pivot));
        return ray.HitPlane(plane) is { } distance ? ray.At(distance) - gizmo.Pivot : null;
    }

    private Transform3D Slide(Start start, Vector2 point, KeyModifiers held)
    {
        // An arrow is dragged on the plane that holds it and best faces the eye.
        var (along, first, second) = gizmo.AxesOf(handle);
        bool isSquare = handle.Kind == HandleKind.Square;
        var normal = isSquare ? along : Vector3.Normalize(gizmo.Sight - (along * Vector3.Dot(gizmo.Sight, along)));
        Vector3[] ways = isSquare ? [first, second] : [along];
        _moved = (Hit(point, normal) - Hit(from, normal)) ?? _moved;
        var shift = Vector3.Zero;
        foreach (var way in ways)
        {
            float origin = Vector3.Dot(gizmo.Pivot, way);
            float moved = Vector3.Dot(_moved, way);
            shift += way * settings.SnapShift(origin, moved, settings.MeterStep, MeterDecimals, held);
        }

        var position = start.Local.Position + PortableMath.TransformDirection(shift, start.ToParent);
        return start.Local with { Position = position };
    }

    private Transform3D Turn(Start start, Vector2 point, KeyModifiers held)
    {
        var axis = gizmo.AxesOf(handle).Along;
        var first = Hit(from, axis) ?? Vector3.Zero;
        var now = Hit(point, axis) ?? Vector3.Zero;
        float turned = Angles.Of(Vector3.Dot(Vector3.Cross(first, now), axis), Vector3.Dot(first, now));
        float degrees = settings.SnapDegrees(turned, held);
        if (degrees == 0)
        {
            return start.Local;
        }

        var around = gizmo.Pivot + PortableMath.Transform(start.Global - gizmo.Pivot, Rotation(axis, degrees));
        bool isMirrored = start.ToParent.GetDeterminant() < 0;
        var ownTurn = Rotation(PortableMath.TransformDirection(axis, start.ToParent), isMirrored ? -degrees : degrees);
        var before = new Transform3D { Rotation = start.Local.Rotation }.Matrix;
        var angles = Transform3D.FromMatrix(PortableMath.Multiply(before, ownTurn)).Rotation;
        return start.Local with
        {
            Position = PortableMath.Transform(around, start.ToParent),
            Rotation = Vector3.Round(angles * 100) / 100,
        };
    }

    private Transform3D Scale(Start start, Vector2 point, KeyModifiers held)
    {
        var factors = Vector3.One;
        if (handle.Kind == HandleKind.Center)
        {
            float upAndRight = Vector2.Dot(point - from, new Vector2(1, -1));
            factors *= settings.SnapScale(Math.Max(1 + (upAndRight / Gizmo3D.ReachInPixels), 0), held);
        }
        else
        {
            var center = gizmo.OnScreen(gizmo.Pivot);
            float factor = Vector2.Dot(point - center, from - center) / Math.Max((from - center).LengthSquared(), 1);
            factors[handle.Axis] = settings.SnapScale(factor, held);
        }

        return start.Local with { Scale = start.Local.Scale * factors };
    }

    /// <summary>A node as it was before the drag.</summary>
    private sealed record Start(string Path, Transform3D Local, Vector3 Global, Matrix4x4 ToParent);
}
