namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Threading;

/// <summary>The 3D viewport, with Godot's ways to get about: orbit, pan, zoom and fly.</summary>
internal sealed class Viewport3D : Viewport
{
    private const float DegreesAPixel = 0.3f;
    private const float MarkerReach = 14;

    private readonly WorldLines _lines = new();
    private readonly HashSet<Key> _held = [];
    private readonly DispatcherTimer _flight = new() { Interval = TimeSpan.FromMilliseconds(16) };
    private List<(Node Node, IconKind Icon, Vector2 At)> _markers = [];
    private int? _handle;
    private long _flownAt;
    private bool _isFlying;

    public Viewport3D(Studio studio, OpenScene scene)
        : base(studio, scene)
    {
        _flight.Tick += (_, _) => Fly();
        if (SceneCamera.BoundsOf(App.Tree.Scene.Branch()) is { } all)
        {
            Orbit.Frame(all);
            Orbit.Distance = Math.Clamp(Orbit.Distance * 0.75f, 4, 30);
        }
    }

    public Orbit Orbit { get; } = new();

    public CameraView View => Orbit.View(PixelSize);

    /// <summary>The handles on the selection, if it has a place in 3D.</summary>
    public Gizmo3D? Gizmo => Selected.Where(pair => HasPlace(pair.Node)).ToList() is [_, ..] nodes ? new Gizmo3D(Scene, Studio.View, View, nodes) : null;

    public override void Frame()
    {
        var nodes = Selected.Select(pair => pair.Node).DefaultIfEmpty(App.Tree.Scene).ToList();
        Orbit.Frame(SceneCamera.BoundsOf(nodes.SelectMany(node => node.Branch()))
            ?? new Box3D(nodes[^1].GlobalPosition3D - Vector3.One, nodes[^1].GlobalPosition3D + Vector3.One));
        Redraw();
    }

    public override Vector2? PlaceOf(Node node) => node.Has<Transform3D>() ? View.Project(node.GlobalPosition3D) : null;

    /// <summary>Puts the selected nodes where the eye is, facing its way: the quick way to aim a camera or a light.</summary>
    public void AlignSelection() => Scene.Set("Align with view", [.. Selected.Where(pair => pair.Node.Has<Transform3D>()).SelectMany(pair =>
    {
        var before = pair.Node.Get<Transform3D>();
        var pose = Transform3D.FromMatrix((Orbit.Turn with { Translation = Orbit.Eye }) * Gizmo3D.Inverse(pair.Node.Parent!.Value.GlobalMatrix3D));
        return Placement.Changes(pair.Path, before, before with { Position = Vector3.Round(pose.Position * 100) / 100, Rotation = Vector3.Round(pose.Rotation * 10) / 10 });
    })]);

    public override void Dispose()
    {
        _flight.Stop();
        base.Dispose();
    }

    protected override void DrawScene()
    {
        var view = View;
        _lines.Clear();
        if (Studio.View.ShowsGrid)
        {
            Outlines3D.AddGrid(_lines, Orbit);
        }

        Outlines3D.AddAids(_lines, App, view, [.. Selected.Select(pair => pair.Node)]);
        _markers = [.. Outlines3D.Marked(App.Tree)
            .Select(pair => (pair.Node, pair.Icon, At: view.Project(pair.Node.GlobalPosition3D) ?? new Vector2(-99)))
            .Where(marker => new Rect(Bounds.Size).Contains(marker.At.ToPoint())).Take(MostMarkers)];
        App.World3D.Drawing += _lines.SubmitTo;
        try
        {
            (Studio.View.ShowsFog && !Orbit.IsOrthographic ? (Action<App, Action>)((_, draw) => draw()) : SceneCamera.WithoutFog)(App, () => SceneCamera.Draw(App, view));
        }
        finally
        {
            App.World3D.Drawing -= _lines.SubmitTo;
        }
    }

    protected override void DrawAids(DrawingContext context)
    {
        var selected = Selected.Select(pair => pair.Node).ToHashSet();
        _markers.ForEach(marker => DrawMarker(context, marker.Icon, selected.Contains(marker.Node) ? Palette.Selection : Palette.Text, marker.At));
        Gizmo?.Draw(context, _handle);
        DrawCaption(context, _isFlying ? "Flying: W A S D, Q and E; Shift is faster" : Orbit.IsOrthographic ? "Orthogonal" : "Perspective");
        foreach (var (axis, sign, at) in CompassPoints())
        {
            if (sign > 0)
            {
                context.DrawLine(Palette.Axes[axis].Pen(2), CompassCenter.ToPoint(), at.ToPoint());
            }

            context.DrawEllipse(sign > 0 ? Palette.Axes[axis] : Palette.Axes[axis].Faded(0.4), null, at.ToPoint(), sign > 0 ? 8 : 6, sign > 0 ? 8 : 6);
            context.DrawLabel(sign > 0 ? "XYZ"[axis].ToString() : "", Palette.Window, at.ToPoint() - new Point(3.5, 0), size: 10.5);
        }
    }

    protected override DataTable PlaceAt(Vector2 point)
    {
        var ray = View.RayAt(point);
        var world = App.World3D.Pick(ray)?.Position
            ?? (ray.HitPlane(new Plane(Vector3.UnitY, 0)) is { } distance && distance < View.Camera.Far / 2 ? ray.At(distance) : ray.At(Vector3.Distance(ray.Origin, Orbit.Target)));
        var local = Vector3.Transform(world, Gizmo3D.Inverse(App.Tree.Scene.GlobalMatrix3D));
        var lanes = new[] { Studio.View.Snap(local.X, Studio.View.Metres, default), local.Y, Studio.View.Snap(local.Z, Studio.View.Metres, default) };
        return new DataTable { [nameof(Transform3D)] = new DataTable { ["position"] = TomlValues.Numbers(lanes.Select(lane => MathF.Round(lane, 2))) } };
    }

    protected override Node? NodeAt(Vector2 point) =>
        _markers.FindLastIndex(marker => marker.Node.IsAlive && Vector2.Distance(marker.At, point) < MarkerReach) is >= 0 and var index
            ? _markers[index].Node
            : App.World3D.Pick(View.RayAt(point))?.Node;

    protected override ViewDrag? BeginDrag(Vector2 point, PointerPointProperties buttons, KeyModifiers held)
    {
        if (buttons.IsRightButtonPressed)
        {
            _isFlying = true;
            return Steering(point, (moved, _) => Orbit.Look(moved * DegreesAPixel)) with { End = Land, Cancel = Land };
        }

        if (buttons.IsMiddleButtonPressed || held.HasFlag(KeyModifiers.Alt))
        {
            return Steering(point, Steer);
        }

        if (CompassPoints().Where(end => Vector2.Distance(end.At, point) < 9).ToList() is [.., var (axis, sign, _)])
        {
            return Steering(point, Steer) with { End = () => LookAlong(axis, sign) };
        }

        return Gizmo is { } gizmo && (_handle = gizmo.HandleAt(point)) is { } handle ? gizmo.Begin(handle, point) : null;
    }

    protected override void OnHover()
    {
        if (_handle != (_handle = Pointer is { } point ? Gizmo?.HandleAt(point) : null))
        {
            InvalidateVisual();
        }
    }

    protected override void Zoom(Vector2 point, float notches)
    {
        Orbit.Distance *= MathF.Pow(0.85f, notches);
        Redraw();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        int sign = e.KeyModifiers == KeyModifiers.None ? 1 : -1;
        if (_isFlying && _held.Add(e.Key) && !_flight.IsEnabled)
        {
            _flownAt = Environment.TickCount64;
            _flight.Start();
        }
        else if (!IsDragging && e.Key switch { Key.NumPad3 or Key.D3 => 0, Key.NumPad7 or Key.D7 => 1, Key.NumPad1 or Key.D1 => 2, _ => -1 } is >= 0 and var axis)
        {
            LookAlong(axis, sign);
        }
        else if (!IsDragging && e.Key is Key.NumPad5 or Key.D5 or Key.O && sign > 0)
        {
            (Orbit.IsOrthographic, Orbit.Target) = e.Key == Key.O ? (Orbit.IsOrthographic, Vector3.Zero) : (!Orbit.IsOrthographic, Orbit.Target);
            Redraw();
        }

        base.OnKeyDown(e);
    }

    protected override void OnKeyUp(KeyEventArgs e) => _held.Remove(e.Key);

    private Vector2 CompassCenter => new((float)Bounds.Width - 48, 48);

    private static bool HasPlace(Node node) => !node.Has<Transform2D>() && node.Branch().Any(inner => inner.Has<Transform3D>());

    /// <summary>The ends of the compass's axes, the farthest first.</summary>
    private IEnumerable<(int Axis, int Sign, Vector2 At)> CompassPoints()
    {
        var turn = Orbit.Turn;
        return Enumerable.Range(0, 6).Select(end => (Axis: end / 2, Sign: 1 - (end % 2 * 2)))
            .OrderBy(end => turn.Z[end.Axis] * end.Sign)
            .Select(end => (end.Axis, end.Sign, CompassCenter + (new Vector2(turn.X[end.Axis], -turn.Y[end.Axis]) * end.Sign * 30)));
    }

    private void LookAlong(int axis, int sign)
    {
        (Orbit.Yaw, Orbit.Pitch) = axis switch { 0 => (90 * sign, 0), 1 => (0, -90 * sign), _ => (sign > 0 ? 0 : 180, 0) };
        Orbit.IsOrthographic = true;
        Redraw();
    }

    private ViewDrag Steering(Vector2 last, Action<Vector2, KeyModifiers> steer) => new((point, held) =>
    {
        steer(point - last, held);
        last = point;
        Redraw();
    });

    private void Steer(Vector2 moved, KeyModifiers held)
    {
        if (held.HasFlag(KeyModifiers.Shift))
        {
            Orbit.Target += ((Orbit.Turn.Y * moved.Y) - (Orbit.Turn.X * moved.X)).AsVector3() * Orbit.Height / PixelSize.Y;
        }
        else if (held.HasCommand())
        {
            Orbit.Distance *= MathF.Pow(1.01f, moved.Y);
        }
        else
        {
            // An axis view is left for perspective again; an orthogonal view that was asked for stays.
            Orbit.IsOrthographic &= Orbit.Yaw % 90 != 0 || Orbit.Pitch % 90 != 0;
            (Orbit.Yaw, Orbit.Pitch) = (Orbit.Yaw - (moved.X * DegreesAPixel), Orbit.Pitch - (moved.Y * DegreesAPixel));
        }
    }

    private void Fly()
    {
        float Axis(Key less, Key more) => (_held.Contains(more) ? 1 : 0) - (_held.Contains(less) ? 1 : 0);
        float seconds = Math.Min(Environment.TickCount64 - _flownAt, 200) / 1000f;
        float speed = Math.Max(Orbit.Distance * 0.7f, 3) * (_held.Contains(Key.LeftShift) || _held.Contains(Key.RightShift) ? 3 : 1);
        var way = Vector3.TransformNormal(new Vector3(Axis(Key.A, Key.D), 0, Axis(Key.W, Key.S)), Orbit.Turn) + (Vector3.UnitY * Axis(Key.Q, Key.E));
        (Orbit.Target, _flownAt, _flight.IsEnabled) = (Orbit.Target + (way * speed * seconds), Environment.TickCount64, _held.Count > 0);
        Redraw();
    }

    private void Land()
    {
        _isFlying = false;
        _held.Clear();
        _flight.Stop();
    }
}
