namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;
using Avalonia.Media;
using Area = RetroEngine.Rect;

/// <summary>The 2D viewport: sprites, tiles and controls, laid out flat.</summary>
internal sealed class Viewport2D : Viewport
{
    // Measuring a node costs a pass over the scene, so only this many are measured for the selection's boxes.
    private const int MaxMeasured = 30;
    private const float MaxFirstZoom = 6;
    private const float MaxFramingZoom = 8;

    private static readonly float[] Zooms =
        [1 / 32f, 1 / 16f, 1 / 8f, 1 / 4f, 1 / 3f, 1 / 2f, 2 / 3f, 1, 1.5f, 2, 3, 4, 6, 8, 12, 16, 24, 32];

    private readonly TileBrush _brush;
    private List<Area> _boxes = [];
    private Vector2? _center;
    private float _zoom = 1;
    private float _notches;
    private Handle2D? _handle;
    private bool _holdsSpace;

    public Viewport2D(Studio studio, OpenScene scene, ViewSettings settings, TileBrush brush)
        : base(studio, scene, settings)
    {
        _brush = brush;
        brush.Changed += Redraw;
    }

    public View2D View
    {
        get
        {
            if (_center is null && Bounds.Width > 0)
            {
                // A level or a menu is seen with the screen's frame; a lone character fills the view.
                var all = SceneBounds.Of2D(App.Tree.Scene.Branch()) ?? ScreenArea;
                bool fillsScreen = App.Tree.With<TileMap>().Count + App.Tree.With<RetroEngine.Control>().Count > 0;
                Fit(fillsScreen ? all.Union(ScreenArea) : all, MaxFirstZoom);
            }

            return View2D.Around(_center ?? Vector2.Zero, _zoom, PixelSize);
        }
    }

    protected override bool IsFlat => true;

    private Area ScreenArea => new(Vector2.Zero, App.Project.Size);

    private Gizmo2D? Gizmo
    {
        get
        {
            var nodes = Selected.Where(pair => HasPlace(pair.Node)).ToList();
            return nodes.Count == 0 ? null : new Gizmo2D(Scene, Settings, View, nodes, _boxes.LastOrDefault().Position);
        }
    }

    private TilePainting? Painting =>
        _brush.IsActive && Scene.Current is { } path && Scene.Stage.Live(path) is { } node && node.Has<TileMap>()
            ? new TilePainting(Scene, path, _brush, View)
            : null;

    public override void Frame()
    {
        var nodes = SelectedNodes.DefaultIfEmpty(App.Tree.Scene).SelectMany(node => node.Branch());
        Fit(SceneBounds.Of2D(nodes) ?? ScreenArea, MaxFramingZoom);
        Redraw();
    }

    public override Vector2? PlaceOf(Node node) =>
        node.Has<Transform2D>() ? View.ToScreen(node.GlobalPosition2D) : null;

    public override void Dispose()
    {
        _brush.Changed -= Redraw;
        base.Dispose();
    }

    protected override void DrawScene()
    {
        var view = View;
        OpenModals();
        SceneCamera.Draw(App, view);
        var boxed = SelectedNodes.TakeLast(MaxMeasured).ToList();

        Area? BoxOf(Node top) => SceneBounds.Union(
            top.Branch().Take(MaxMeasured / boxed.Count).Select(node => SceneBounds.OnScreen(view, node)));

        _boxes = [.. boxed.Select(BoxOf).OfType<Area>()];
    }

    protected override IEnumerable<(Node Node, IconKind Icon)> Marked() => Outlines2D.Marked(App.Tree);

    protected override void DrawAids(DrawingContext context)
    {
        var painting = Painting;
        if (Settings.ShowsGrid && painting is null)
        {
            Outlines2D.DrawGrid(context, View, Settings.PixelStep);
        }

        if (Settings.ShowsMarkers)
        {
            Outlines2D.DrawAids(context, App, View);
        }

        foreach (var box in _boxes)
        {
            var frame = new Rect(box.Position.ToPoint(), box.End.ToPoint());
            context.DrawRectangle(Palette.Selection.Pen(), frame.Inflate(0.5));
        }

        if (painting is null)
        {
            Gizmo?.Draw(context, _handle);
        }
        else
        {
            painting.Draw(context, Pointer);
        }

        string cell = Pointer is { } at && painting?.CellAt(at) is { } under ? $"   cell {under.X}, {under.Y}" : "";
        DrawCaption(context, $"{Math.Round(_zoom * 100)}%{cell}");
    }

    protected override DataTable PlaceAt(Vector2 point)
    {
        float Tidy(float lane) => MathF.Round(Settings.Snap(lane, Settings.PixelStep));

        var local = Raster.PortableMath.Transform(View.ToWorld(point), Placement.FromWorld2D(App.Tree.Scene));
        return DataEdits.Nest(FieldKeys.Position2D, TomlValues.Numbers(Tidy(local.X), Tidy(local.Y))).AsTable();
    }

    protected override Node? NodeAt(Vector2 point)
    {
        // A tile map lies under everything, so a marker on it comes first.
        var drawn = App.GetService<Renderer2D>().Pick(View, point);
        return drawn is { } node && !node.Has<TileMap>() ? drawn : MarkerAt(point) ?? drawn;
    }

    protected override ViewDrag? BeginDrag(Vector2 point, PointerPointProperties buttons, KeyModifiers held)
    {
        if (!buttons.IsMiddleButtonPressed && !_holdsSpace && Painting is { } painting)
        {
            return painting.Begin(point, erases: buttons.IsRightButtonPressed, picks: held.HasCommand());
        }

        if (!buttons.IsLeftButtonPressed || _holdsSpace)
        {
            return BeginPanning(point);
        }

        _handle = Gizmo?.HandleAt(point);
        if (_handle is { } handle)
        {
            return Gizmo?.Begin(handle, point);
        }

        // As in Godot, a node is picked up by its body. A tile map lies under everything, so a drag on it selects.
        if (NodeAt(point) is not { } node || node.Has<TileMap>() || held.HasFlag(KeyModifiers.Shift) || ClickCount > 1)
        {
            return null;
        }

        string path = Scene.Stage.PathOf(node);
        if (!Scene.Selection.Any(chosen => chosen != TreePaths.Root && TreePaths.IsWithin(path, chosen)))
        {
            Scene.Select(Selectable(node, goesInside: false));
        }

        return Gizmo?.Begin(Handle2D.Body, point);
    }

    protected override void OnHover()
    {
        var before = _handle;
        _handle = Pointer is { } point ? Gizmo?.HandleAt(point) : null;
        if (_handle != before || Painting is not null)
        {
            InvalidateVisual();
        }
    }

    protected override void Zoom(Vector2 point, float notches)
    {
        // A touchpad sends many small parts of a notch.
        _notches += notches;
        int steps = (int)_notches;
        _notches -= steps;
        var under = View.ToWorld(point);
        _zoom = Zooms[Math.Clamp(Array.IndexOf(Zooms, _zoom) + steps, 0, Zooms.Length - 1)];
        _center += under - View.ToWorld(point);
        Redraw();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        _holdsSpace |= e.Key == Key.Space;
        if (!e.Handled && !e.KeyModifiers.HasCommand() && DirectionOf(e.Key) is { } way && Gizmo is { } gizmo)
        {
            float pixels = e.KeyModifiers.HasFlag(KeyModifiers.Shift) ? Settings.PixelStep : 1;
            e.Handled = true;
            Studio.Try(() => gizmo.Nudge(way * pixels));
        }
    }

    protected override void OnKeyUp(KeyEventArgs e) => _holdsSpace &= e.Key != Key.Space;

    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        _holdsSpace = false;
    }

    private static bool HasPlace(Node node) =>
        node.Has<RetroEngine.Control>()
        || (!node.Has<Transform3D>() && node.Branch().Any(inner => inner.Has<Transform2D>()));

    private static Vector2? DirectionOf(Key key) => key switch
    {
        Key.Left => -Vector2.UnitX,
        Key.Right => Vector2.UnitX,
        Key.Up => -Vector2.UnitY,
        Key.Down => Vector2.UnitY,
        _ => null,
    };

    private ViewDrag BeginPanning(Vector2 from)
    {
        var start = _center ?? Vector2.Zero;
        return new ViewDrag((point, _) =>
        {
            _center = start - ((point - from) / _zoom);
            Redraw();
        });
    }

    /// <summary>A closed menu shows while it is being edited: as the scene's root, or around the selection.</summary>
    private void OpenModals()
    {
        foreach (var node in App.Tree.With<Modal>())
        {
            string path = Scene.Stage.PathOf(node);
            node.Get<Modal>().Open = path == TreePaths.Root
                || Scene.Selection.Any(chosen => TreePaths.IsWithin(chosen, path))
                || Scene.ValueOf(path, FieldKeys.Of<Modal>(nameof(Modal.Open))) is DataBool { Value: true };
        }
    }

    private void Fit(Area area, float maxZoom)
    {
        const float Share = 0.98f;
        float fits = Share * Math.Min(PixelSize.X / Math.Max(area.Width, 1), PixelSize.Y / Math.Max(area.Height, 1));
        _center = area.Center;
        _zoom = Zooms.LastOrDefault(zoom => zoom <= Math.Min(fits, maxZoom), Zooms[0]);
    }
}
