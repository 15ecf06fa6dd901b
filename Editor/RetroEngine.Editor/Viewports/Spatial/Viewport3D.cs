using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia.Input;
using Avalonia.Media;

/// <summary>The 3D viewport.</summary>
internal sealed class Viewport3D : Viewport
{
    // A scene is first seen from this many metres at least and at most, however large it is.
    private const float MinFirstDistance = 4;
    private const float MaxFirstDistance = 30;
    private const float FirstZoom = 0.75f;

    private readonly WorldLines _lines = new();
    private readonly Steering _steering;
    private Handle3D? _handle;

    public Viewport3D(Studio studio, OpenScene scene, ViewSettings settings)
        : base(studio, scene, settings)
    {
        _steering = new Steering(Orbit, Redraw);
        if (studio.Memory.Get(MemoryKey).Floats(6) is [var x, var y, var z, var yaw, var pitch, var distance])
        {
            Orbit.Target = new Vector3(x, y, z);
            Orbit.Yaw = yaw;
            Orbit.Pitch = pitch;
            Orbit.Distance = distance;
        }
        else if (SceneBounds.Of3D(App.Tree.Scene.Branch()) is { } all)
        {
            Orbit.Frame(all);
            Orbit.Distance = Math.Clamp(Orbit.Distance * FirstZoom, MinFirstDistance, MaxFirstDistance);
        }
    }

    public Orbit Orbit { get; } = new();

    public View3D View => Orbit.View(PixelSize);

    /// <summary>The handles on the selection, if it has a place in 3D.</summary>
    public Gizmo3D? Gizmo
    {
        get
        {
            var nodes = Selected.Where(pair => HasPlace(pair.Node)).ToList();
            return nodes.Count == 0 ? null : new Gizmo3D(Settings, View, nodes);
        }
    }

    protected override bool IsFlat => false;

    private Compass Compass => new(Orbit, Bounds.Width);

    /// <summary>Where the viewpoint is remembered until the scene is next opened.</summary>
    private string MemoryKey => $"view of {Scene.Path}";

    public override void Frame()
    {
        var nodes = SelectedNodes.DefaultIfEmpty(App.Tree.Scene).ToList();
        var origin = nodes[^1].GlobalPosition3D;
        var meshes = SceneBounds.Of3D(nodes.SelectMany(node => node.Branch()));
        Orbit.Frame(meshes ?? new Box3D(origin - Vector3.One, origin + Vector3.One));
        Redraw();
    }

    public override Vector2? PlaceOf(Node node) =>
        node.Has<Transform3D>() ? View.ToScreen(node.GlobalPosition3D) : null;

    /// <summary>Puts the selected nodes where the eye is, facing its way, to aim a camera or a light.</summary>
    public void AlignSelection()
    {
        List<FieldChange> Align(string path, Node node)
        {
            var eye = Orbit.Turn with { Translation = Orbit.Eye };
            var pose = Transform3D.FromMatrix(PortableMath.Multiply(eye, Placement.FromWorld3D(node.Parent!.Value)));
            var before = node.Get<Transform3D>();
            return Placement.Changes(path, before, before with
            {
                Position = Vector3.Round(pose.Position * 100) / 100,
                Rotation = Vector3.Round(pose.Rotation * 10) / 10,
            });
        }

        var placed = Selected.Where(pair => pair.Node.Has<Transform3D>());
        Scene.Set("Align with view", placed.SelectMany(pair => Align(pair.Path, pair.Node)));
    }

    public override void Dispose()
    {
        if (Frames > 0)
        {
            var target = Orbit.Target;
            Studio.Memory.Set(
                MemoryKey, TomlValues.Numbers(target.X, target.Y, target.Z, Orbit.Yaw, Orbit.Pitch, Orbit.Distance));
        }

        _steering.Land();
        base.Dispose();
    }

    protected override void DrawScene()
    {
        var view = View;
        _lines.Clear();
        if (Settings.ShowsGrid)
        {
            Outlines3D.AddGrid(_lines, Orbit);
        }

        if (Settings.ShowsMarkers)
        {
            Outlines3D.AddAids(_lines, App, view);
        }

        Outlines3D.AddSelection(_lines, SelectedNodes);
        App.Graphics3D.Drawing += _lines.SubmitTo;
        try
        {
            // Without perspective the eye stands so far back that fog would hide everything.
            if (Settings.ShowsFog && !Orbit.IsOrthographic)
            {
                SceneCamera.Draw(App, view);
            }
            else
            {
                SceneCamera.DrawWithoutFog(App, view);
            }
        }
        finally
        {
            App.Graphics3D.Drawing -= _lines.SubmitTo;
        }
    }

    protected override IEnumerable<(Node Node, IconKind Icon)> Marked() => Outlines3D.Marked(App.Tree);

    protected override void DrawAids(DrawingContext context)
    {
        Gizmo?.Draw(context, _handle);
        string projection = Orbit.IsOrthographic ? "Orthogonal" : "Perspective";
        DrawCaption(context, _steering.IsFlying ? "Flying: W A S D, Q and E; Shift is faster" : projection);
        Compass.Draw(context);
    }

    protected override DataTable PlaceAt(Vector2 point)
    {
        var local = PortableMath.Transform(SurfaceAt(point), Placement.FromWorld3D(App.Tree.Scene));
        float step = Settings.MeterStep;
        float[] lanes = [Settings.Snap(local.X, step), local.Y, Settings.Snap(local.Z, step)];
        var position = TomlValues.Numbers(lanes.Select(lane => MathF.Round(lane, 2)));
        return DataEdits.Nest(FieldKeys.Position3D, position).AsTable();
    }

    /// <summary>Stands it on the surface, in which one whose origin is its middle would be half sunk.</summary>
    protected override void Settle(string path)
    {
        if (Scene.Stage.Live(path) is { } node
            && node.TryGet(out Transform3D local)
            && SceneBounds.Of3D(node.Branch()) is { } box)
        {
            var lift = Vector3.UnitY * MathF.Round(Math.Max(node.GlobalPosition3D.Y - box.Min.Y, 0), 2);
            local.Position += PortableMath.TransformDirection(lift, Placement.FromWorld3D(App.Tree.Scene));
            Scene.Set($"Add {Scene.NameOf(path)}", Placement.Changes(path, node.Get<Transform3D>(), local));
        }
    }

    protected override Node? NodeAt(Vector2 point) => MarkerAt(point) ?? App.Graphics3D.Pick(View.RayAt(point))?.Node;

    protected override ViewDrag? BeginDrag(Vector2 point, PointerPointProperties buttons, KeyModifiers held)
    {
        if (buttons.IsRightButtonPressed)
        {
            return _steering.BeginFlight(point);
        }

        if (buttons.IsMiddleButtonPressed || held.HasFlag(KeyModifiers.Alt))
        {
            return _steering.BeginOrbit(point, PixelSize.Y);
        }

        if (Compass.Holds(point))
        {
            return _steering.BeginOrbit(point, PixelSize.Y, click: () => Compass.Click(point));
        }

        var gizmo = Gizmo;
        _handle = gizmo?.HandleAt(point);
        return _handle is { } handle ? new GizmoDrag3D(gizmo!, Settings, handle, point).Begin(Scene) : null;
    }

    protected override void OnHover()
    {
        var before = _handle;
        _handle = Pointer is { } point ? Gizmo?.HandleAt(point) : null;
        if (_handle != before)
        {
            InvalidateVisual();
        }
    }

    protected override void Zoom(Vector2 point, float notches) => _steering.Zoom(notches);

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (_steering.IsFlying)
        {
            _steering.Hold(e.Key);
        }
        else if (!IsDragging)
        {
            _steering.ChangeView(e.Key, e.KeyModifiers);
        }

        base.OnKeyDown(e);
    }

    protected override void OnKeyUp(KeyEventArgs e) => _steering.Release(e.Key);

    private static bool HasPlace(Node node) =>
        !node.Has<Transform2D>() && node.Branch().Any(inner => inner.Has<Transform3D>());

    /// <summary>The mesh under a point; or else the ground, if it is near; or else the target's distance.</summary>
    private Vector3 SurfaceAt(Vector2 point)
    {
        var ray = View.RayAt(point);
        if (App.Graphics3D.Pick(ray) is { } hit)
        {
            return hit.Point;
        }

        return ray.HitPlane(new Plane(Vector3.UnitY, 0)) is { } distance && distance < View.Camera.Far / 2
            ? ray.At(distance)
            : ray.At(Vector3.Distance(ray.Origin, Orbit.Target));
    }
}
