namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>The 2D viewport: sprites, tiles and controls, laid out flat.</summary>
internal sealed class Viewport2D(Studio studio, OpenScene scene) : Viewport(studio, scene)
{
    private const int MostBoxes = 30;

    private static readonly float[] Zooms =
    [
        1 / 32f,
        1 / 16f,
        1 / 8f,
        1 / 4f,
        1 / 3f,
        1 / 2f,
        2 / 3f,
        1,
        1.5f,
        2,
        3,
        4,
        6,
        8,
        12,
        16,
        24,
        32,
    ];

    private List<Rect> _boxes = [];
    private Vector2? _center;
    private float _zoom = 1;
    private int? _handle;
    private bool _holdsSpace;

    public View2D View
    {
        get
        {
            if (_center is null && Bounds.Width > 0)
            {
                // A level or a menu is seen with the screen's frame; a lone character fills the view.
                var screen = new RetroEngine.Rect(Vector2.Zero, App.Project.Size);
                var all = SceneCamera.BoundsOf2D(App, App.Tree.Scene.Branch()) ?? screen;
                Fit(
                    App.Tree.With<TileMap>().Count + App.Tree.With<RetroEngine.Control>().Count > 0
                        ? all.Union(screen)
                        : all,
                    6);
            }

            return View2D.Around(_center ?? Vector2.Zero, _zoom, PixelSize);
        }
    }

    public Gizmo2D? Gizmo =>
        Selected.Where(pair => HasPlace(pair.Node)).ToList() is [_, ..] nodes
            ? new Gizmo2D(Scene, Studio.View, View, nodes, _boxes.Count > 0 ? _boxes[^1].TopLeft.ToVector() : default)
            : null;

    private TilePainting? Painting =>
        Studio.Tiles.IsActive && Scene.Current is { } path && Scene.Stage.Live(path) is { } node && node.Has<TileMap>()
            ? new TilePainting(Scene, path, Studio.Tiles, View)
            : null;

    public override void Frame()
    {
        var nodes = Selected.Select(pair => pair.Node).DefaultIfEmpty(App.Tree.Scene).SelectMany(node => node.Branch());
        Fit(SceneCamera.BoundsOf2D(App, nodes) ?? new(Vector2.Zero, App.Project.Size), 8);
        Redraw();
    }

    public override Vector2? PlaceOf(Node node) =>
        node.Has<Transform2D>() ? View.ToScreen(node.GlobalPosition2D) : null;

    protected override void DrawScene()
    {
        var view = View;
        OpenModals();
        SceneCamera.Draw(App, view);
        _boxes =
        [
            .. Selected
                .TakeLast(MostBoxes)
                .Select(pair =>
                    pair.Node.Branch()
                        .Take(MostBoxes / Math.Min(Scene.Selection.Count, MostBoxes))
                        .Select(node => App.GetService<Renderer2D>().BoundsOf(view, node))
                        .Aggregate((all, area) => area is null ? all : all?.Union(area.Value) ?? area))
                .OfType<RetroEngine.Rect>()
                .Select(area => new Rect(area.Position.ToPoint(), area.End.ToPoint())),
        ];
    }

    protected override void DrawAids(DrawingContext context)
    {
        var (view, painting) = (View, Painting);
        if (Studio.View.ShowsGrid && painting is null)
        {
            Outlines2D.DrawGrid(context, view, Studio.View.Pixels);
        }

        if (Studio.View.ShowsMarkers)
        {
            Outlines2D.DrawAids(context, App, view);
        }

        foreach (var (node, icon) in Outlines2D.Marked(App.Tree).Take(MarkerLimit))
        {
            DrawMarker(context, icon, Palette.Text, view.ToScreen(node.GlobalPosition2D));
        }

        _boxes.ForEach(box => context.DrawRectangle(Palette.Selection.Pen(), box.Inflate(0.5)));
        painting?.Draw(context, Pointer);
        if (painting is null)
        {
            Gizmo?.Draw(context, _handle);
        }

        string cell = Pointer is { } at && painting?.CellAt(at) is { } under ? $"   cell {under.X}, {under.Y}" : "";
        DrawCaption(context, $"{Math.Round(_zoom * 100)}%{cell}");
    }

    protected override DataTable PlaceAt(Vector2 point)
    {
        var local = App.Tree.Scene.GlobalMatrix2D.Inverse().Apply(View.ToWorld(point));
        var lanes = new[] { local.X, local.Y }.Select(lane =>
            MathF.Round(Studio.View.Snap(lane, Studio.View.Pixels, default)));
        return new DataTable { [nameof(Transform2D)] = new DataTable { ["position"] = TomlValues.Numbers(lanes) } };
    }

    protected override Node? NodeAt(Vector2 point)
    {
        var view = View;
        var drawn = App.GetService<Renderer2D>().Pick(view, point);
        return drawn is { } node && !node.Has<TileMap>()
            ? drawn
            : Outlines2D
                .Marked(App.Tree)
                .Take(MarkerLimit)
                .Select(pair => (Node?)pair.Node)
                .LastOrDefault(marked => Vector2.Distance(view.ToScreen(marked!.Value.GlobalPosition2D), point) < 13)
                ?? drawn;
    }

    protected override ViewDrag? BeginDrag(Vector2 point, PointerPointProperties buttons, KeyModifiers held)
    {
        if (!buttons.IsMiddleButtonPressed && !_holdsSpace && Painting is { } painting)
        {
            return painting.Begin(point, erases: buttons.IsRightButtonPressed, picks: held.HasCommand());
        }

        if (!buttons.IsLeftButtonPressed || _holdsSpace)
        {
            var start = _center ?? Vector2.Zero;
            return new ViewDrag(
                (now, _) =>
                {
                    _center = start - ((now - point) / _zoom);
                    Redraw();
                });
        }

        if (Gizmo is { } gizmo && (_handle = gizmo.HandleAt(point)) is { } handle)
        {
            return gizmo.Begin(handle, point);
        }

        // As in Godot, a node is picked up by its body. A tile map lies under everything, so a drag on it selects.
        if (NodeAt(point) is not { } node || node.Has<TileMap>() || held.HasFlag(KeyModifiers.Shift) || ClickCount > 1)
        {
            return null;
        }

        string path = Scene.Stage.PathOf(node);
        if (!Scene.Selection.Any(chosen => chosen != ScenePaths.Root && ScenePaths.IsWithin(path, chosen)))
        {
            Scene.Select(Selectable(node, goesInside: false));
        }

        return Gizmo?.Begin(Gizmo2D.Body, point);
    }

    protected override void OnHover()
    {
        int? before = _handle;
        _handle = Pointer is { } point ? Gizmo?.HandleAt(point) : null;
        if (_handle != before || Painting is not null)
        {
            InvalidateVisual();
        }
    }

    protected override void Zoom(Vector2 point, float notches)
    {
        var under = View.ToWorld(point);
        _zoom = Zooms[Math.Clamp(Array.IndexOf(Zooms, _zoom) + Math.Sign(notches), 0, Zooms.Length - 1)];
        _center += under - View.ToWorld(point);
        Redraw();
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        _holdsSpace |= e.Key == Key.Space;
        var way = e.Key switch
        {
            Key.Left => -Vector2.UnitX,
            Key.Right => Vector2.UnitX,
            Key.Up => -Vector2.UnitY,
            Key.Down => Vector2.UnitY,
            _ => default,
        };
        if (!e.Handled && !e.KeyModifiers.HasCommand() && way != default && Gizmo is { } gizmo)
        {
            e.Handled = true;
            Studio.Try(() => gizmo.Nudge(way * (e.KeyModifiers.HasFlag(KeyModifiers.Shift) ? Studio.View.Pixels : 1)));
        }

        e.Handled =
            e.Handled || (Painting is not null && e.KeyModifiers == KeyModifiers.None && Studio.Tiles.Press(e.Key));
    }

    protected override void OnKeyUp(KeyEventArgs e) => _holdsSpace &= e.Key != Key.Space;

    private static bool HasPlace(Node node) =>
        node.Has<RetroEngine.Control>()
        || (!node.Has<Transform3D>() && node.Branch().Any(inner => inner.Has<Transform2D>()));

    /// <summary>
    /// A closed menu shows while it is what is being edited: as the scene's root, or around the selection.
    /// </summary>
    private void OpenModals()
    {
        foreach (var node in App.Tree.With<Modal>())
        {
            string path = Scene.Stage.PathOf(node);
            node.Get<Modal>().Open =
                path == ScenePaths.Root
                || Scene.Selection.Any(chosen => ScenePaths.IsWithin(chosen, path))
                || Scene.ValueOf(path, nameof(Modal), "open") is DataBool { Value: true };
        }
    }

    private void Fit(RetroEngine.Rect area, float closest)
    {
        float fits = Math.Min(PixelSize.X / Math.Max(area.Width, 1), PixelSize.Y / Math.Max(area.Height, 1)) * 0.98f;
        (_center, _zoom) = (area.Center, Zooms.LastOrDefault(zoom => zoom <= Math.Min(fits, closest), Zooms[0]));
    }
}
