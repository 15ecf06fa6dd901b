namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>The 3D viewport, with Godot's ways to get about: orbit, pan, zoom and fly.</summary>
internal sealed partial class Viewport3D : Viewport
{
    private const float MarkerReach = 14;

    private readonly WorldLines _lines = new();
    private List<(Node Node, IconKind Icon, Vector2 At)> _markers = [];
    private int? _handle;

    public Viewport3D(Studio studio, OpenScene scene)
        : base(studio, scene)
    {
        _flight.Tick += (_, _) => Fly();
        if (studio.Memory[MemoryKey] is DataList { Count: 6 } kept && kept.All(number => number is DataNumber))
        {
            float[] numbers = [.. kept.Select(number => (float)((DataNumber)number).Value)];
            (Orbit.Target, Orbit.Yaw, Orbit.Pitch, Orbit.Distance) = (new(numbers), numbers[3], numbers[4], numbers[5]);
        }
        else if (SceneCamera.BoundsOf(App.Tree.Scene.Branch()) is { } all)
        {
            Orbit.Frame(all);
            Orbit.Distance = Math.Clamp(Orbit.Distance * 0.75f, 4, 30);
        }
    }

    public Orbit Orbit { get; } = new();

    public View3D View => Orbit.View(PixelSize);

    /// <summary>The handles on the selection, if it has a place in 3D.</summary>
    public Gizmo3D? Gizmo =>
        Selected.Where(pair => HasPlace(pair.Node)).ToList() is [_, ..] nodes
            ? new Gizmo3D(Scene, Studio.View, View, nodes)
            : null;

    /// <summary>Where the viewpoint is remembered until the scene is next opened.</summary>
    private string MemoryKey => $"view of {Scene.Path}";

    public override void Frame()
    {
        var nodes = Selected.Select(pair => pair.Node).DefaultIfEmpty(App.Tree.Scene).ToList();
        Orbit.Frame(
            SceneCamera.BoundsOf(nodes.SelectMany(node => node.Branch()))
                ?? new Box3D(nodes[^1].GlobalPosition3D - Vector3.One, nodes[^1].GlobalPosition3D + Vector3.One));
        Redraw();
    }

    public override Vector2? PlaceOf(Node node) => node.Has<Transform3D>() ? View.ToScreen(node.GlobalPosition3D) : null;

    /// <summary>
    /// Puts the selected nodes where the eye is, facing its way: the quick way to aim a camera or a light.
    /// </summary>
    public void AlignSelection() =>
        Scene.Set(
            "Align with view",
            [
                .. Selected
                    .Where(pair => pair.Node.Has<Transform3D>())
                    .SelectMany(pair =>
                    {
                        var before = pair.Node.Get<Transform3D>();
                        var pose = Transform3D.FromMatrix(
                            (Orbit.Turn with { Translation = Orbit.Eye })
                                * Gizmo3D.Inverse(pair.Node.Parent!.Value.GlobalMatrix3D));
                        return Placement.Changes(
                            pair.Path,
                            before,
                            before with
                            {
                                Position = Vector3.Round(pose.Position * 100) / 100,
                                Rotation = Vector3.Round(pose.Rotation * 10) / 10,
                            });
                    }),
            ]);

    public override void Dispose()
    {
        if (Frames > 0)
        {
            var target = Orbit.Target;
            Studio.Memory[MemoryKey] = TomlValues.Numbers(
                target.X,
                target.Y,
                target.Z,
                Orbit.Yaw,
                Orbit.Pitch,
                Orbit.Distance);
        }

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

        if (Studio.View.ShowsMarkers)
        {
            Outlines3D.AddAids(_lines, App, view);
        }

        Outlines3D.AddSelection(_lines, Selected.Select(pair => pair.Node));
        _markers =
        [
            .. Outlines3D
                .Marked(App.Tree)
                .Select(pair =>
                    (pair.Node, pair.Icon, At: view.ToScreen(pair.Node.GlobalPosition3D) ?? new Vector2(-99)))
                .Where(marker => new Rect(Bounds.Size).Contains(marker.At.ToPoint()))
                .Take(MarkerLimit),
        ];
        App.Graphics3D.Drawing += _lines.SubmitTo;
        try
        {
            if (Studio.View.ShowsFog && !Orbit.IsOrthographic)
            {
                SceneCamera.Draw(App, view);
            }
            else
            {
                SceneCamera.WithoutFog(App, () => SceneCamera.Draw(App, view));
            }
        }
        finally
        {
            App.Graphics3D.Drawing -= _lines.SubmitTo;
        }
    }

    protected override void DrawAids(DrawingContext context)
    {
        var selected = Selected.Select(pair => pair.Node).ToHashSet();
        _markers.ForEach(marker =>
            DrawMarker(
                context,
                marker.Icon,
                selected.Contains(marker.Node) ? Palette.Selection : Palette.Text,
                marker.At));
        Gizmo?.Draw(context, _handle);
        DrawCaption(
            context,
            _isFlying ? "Flying: W A S D, Q and E; Shift is faster"
                : Orbit.IsOrthographic ? "Orthogonal"
                : "Perspective");
        DrawCompass(context);
    }

    protected override DataTable PlaceAt(Vector2 point)
    {
        var ray = View.RayAt(point);
        var world = App.Graphics3D.Pick(ray)?.Point
            ?? (
                ray.HitPlane(new Plane(Vector3.UnitY, 0)) is { } distance && distance < View.Camera.Far / 2
                    ? ray.At(distance)
                    : ray.At(Vector3.Distance(ray.Origin, Orbit.Target)));
        var local = Vector3.Transform(world, Gizmo3D.Inverse(App.Tree.Scene.GlobalMatrix3D));
        var lanes = new[]
        {
            Studio.View.Snap(local.X, Studio.View.Metres, default),
            local.Y,
            Studio.View.Snap(local.Z, Studio.View.Metres, default),
        };
        return new DataTable
        {
            [nameof(Transform3D)] = new DataTable
            {
                ["position"] = TomlValues.Numbers(lanes.Select(lane => MathF.Round(lane, 2))),
            },
        };
    }

    protected override Node? NodeAt(Vector2 point) =>
        _markers.FindLastIndex(marker => marker.Node.IsAlive && Vector2.Distance(marker.At, point) < MarkerReach)
            is >= 0
                and var index
            ? _markers[index].Node
            : App.Graphics3D.Pick(View.RayAt(point))?.Node;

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

        return Gizmo is { } gizmo && (_handle = gizmo.HandleAt(point)) is { } handle
            ? gizmo.Begin(handle, point)
            : null;
    }

    protected override void OnHover()
    {
        int? before = _handle;
        _handle = Pointer is { } point ? Gizmo?.HandleAt(point) : null;
        if (_handle != before)
        {
            InvalidateVisual();
        }
    }

    private static bool HasPlace(Node node) =>
        !node.Has<Transform2D>() && node.Branch().Any(inner => inner.Has<Transform3D>());
}
