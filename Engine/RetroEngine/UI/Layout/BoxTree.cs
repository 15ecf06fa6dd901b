namespace RetroEngine;

/// <summary>
/// The shown controls, laid out. Building it changes nothing, so ticks and frames each keep their own, and drawing
/// cannot affect a replay.
/// </summary>
internal sealed class BoxTree(App app, UserInterface ui)
{
    private readonly List<Box> _pool = [];
    private readonly List<Root> _roots = [];

    /// <summary>Every shown control, in the order of drawing.</summary>
    public List<Box> Boxes { get; } = [];

    public void Build(Vector2I screen)
    {
        Boxes.Clear();
        FindRoots();
        foreach (var root in _roots)
        {
            var box = Add(app.Tree[root.Entity], null, root.Theme, root.Tint);
            BoxLayout.Arrange(box, new Rect(Vector2.Zero, screen));
        }
    }

    public Box? Find(Entity entity)
    {
        foreach (var box in Boxes)
        {
            if (box.Node.Entity == entity)
            {
                return box;
            }
        }

        return null;
    }

    private static Color TintOf(Node node) => node.TryGet(out CanvasItem item) ? item.Tint : Color.White;

    private static bool IsClosed(Node node) => node.TryGet(out Modal modal) && !modal.Open;

    private void FindRoots()
    {
        _roots.Clear();
        foreach (var node in app.Tree.With<Control>())
        {
            if (node.Has<Modal>() ? !IsClosed(node) : node.Parent?.Has<Control>() != true)
            {
                AddRoot(node);
            }
        }

        if (_roots.Count > 1)
        {
            var order = app.GetService<Renderer2D>().Order;
            for (int i = 0; i < _roots.Count; i++)
            {
                _roots[i] = _roots[i] with { Order = order.OrderOf(_roots[i].Entity) };
            }

            _roots.Sort(static (a, b) => (a.Opened, a.Depth, a.Order).CompareTo((b.Opened, b.Depth, b.Order)));
        }
    }

    private void AddRoot(Node node)
    {
        var (tint, zIndex) = (Color.White, 0);
        int? layer = null;
        Theme? theme = null;
        for (Node? at = node; at is { } each; at = each.Parent)
        {
            if ((IsClosed(each) && !node.Has<Modal>()) || (each.Has<World2D>() && !World2D.CoversScreen(each)))
            {
                return;
            }

            tint *= each == node ? Color.White : TintOf(each);
            zIndex += each.TryGet(out CanvasItem item) ? item.ZIndex : 0;
            layer ??= each.TryGet(out CanvasLayer own) ? own.Layer : null;
            theme ??= each.TryGet(out Control control) ? control.Theme?.Value : null;
        }

        if (node.IsVisible)
        {
            int opened = node.Has<Modal>() ? ui.Modals.RankOf(node.Entity) : -1;
            _roots.Add(
                new Root(node.Entity, theme ?? ui.CurrentTheme, tint, opened, SortKey.Depth(layer ?? 0, zIndex), 0));
        }
    }

    private Box Add(Node node, Box? parent, Theme theme, Color tint)
    {
        if (Boxes.Count == _pool.Count)
        {
            _pool.Add(new Box(ui));
        }

        var box = _pool[Boxes.Count];
        Boxes.Add(box);
        (box.Node, box.Parent, box.Control, box.Tint) = (node, parent, node.Get<Control>(), tint * TintOf(node));
        box.Theme = box.Control.Theme?.Value ?? theme;
        box.Theme.CheckStyle(node, box.Control.Style);
        box.IsModal = node.Has<Modal>();
        box.IsInMenu = box.IsModal || node.Has<Menu>() || parent is { IsInMenu: true };
        box.IsDisabled = !box.Control.Enabled || parent is { IsDisabled: true };
        (box.Wraps, box.Scrolls, box.BlocksMouse, box.TakesInput) = (false, false, false, false);
        (box.Columns, box.Overflow, box.Scroll, box.Packing) = (0, 0, 0, 0);
        box.NearPadding = box.FarPadding = Vector2.Max(Pixels.Floor(box.Control.Padding), Vector2.Zero);
        box.Widgets.Clear();
        foreach (var kind in ui.Kinds)
        {
            if (kind.IsOn(node))
            {
                box.Widgets.Add(kind);
            }
        }

        box.Children.Clear();
        foreach (var child in node.Children)
        {
            if (child.Has<Control>() && !child.Has<Modal>() && Visibility.IsOwnShown(app.World, child.Entity))
            {
                box.Children.Add(Add(child, box, box.Theme, box.Tint));
            }
        }

        return box;
    }

    private readonly record struct Root(Entity Entity, Theme Theme, Color Tint, int Opened, ulong Depth, int Order);
}
