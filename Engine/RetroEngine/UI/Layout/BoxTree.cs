namespace RetroEngine;

/// <summary>
/// The shown controls, laid out. Building it changes nothing, so ticks and frames each keep their own, and drawing
/// cannot affect a replay.
/// </summary>
internal sealed class BoxTree(App app, UserInterface ui)
{
    private const int NoModal = -1;

    private readonly List<Box> _pool = [];
    private readonly List<Root> _roots = [];

    /// <summary>Every shown control, in the order of drawing.</summary>
    public List<Box> Boxes { get; } = [];

    public void Build(Vector2I screen)
    {
        Boxes.Clear();
        FindRoots();
        SortRoots();
        foreach (var root in _roots)
        {
            var box = Add(app.Tree[root.Entity], parent: null, root.Theme, root.Tint);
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

    // A modal is laid out on the screen wherever it lies in the tree, and shows inside a closed one too.
    private static bool IsRoot(Node node) => node.Has<Modal>() ? !IsClosed(node) : node.Parent?.Has<Control>() != true;

    private static bool Hides(Node above, Node root) =>
        (IsClosed(above) && !root.Has<Modal>()) || (above.Has<World2D>() && !World2D.CoversScreen(above));

    private void FindRoots()
    {
        _roots.Clear();
        foreach (var node in app.Tree.With<Control>())
        {
            if (IsRoot(node) && node.IsVisible)
            {
                AddRoot(node);
            }
        }
    }

    private void SortRoots()
    {
        if (_roots.Count <= 1)
        {
            return;
        }

        var order = app.GetService<Renderer2D>().Order;
        for (int i = 0; i < _roots.Count; i++)
        {
            _roots[i] = _roots[i] with { Order = order.OrderOf(_roots[i].Entity) };
        }

        _roots.Sort(static (a, b) => (a.ModalRank, a.Depth, a.Order).CompareTo((b.ModalRank, b.Depth, b.Order)));
    }

    private void AddRoot(Node node)
    {
        var tint = Color.White;
        int zIndex = 0;
        int? layer = null;
        Theme? theme = null;
        for (Node? at = node; at is { } each; at = each.Parent)
        {
            if (Hides(each, node))
            {
                return;
            }

            tint *= each == node ? Color.White : TintOf(each);
            zIndex += each.TryGet(out CanvasItem item) ? item.ZIndex : 0;
            layer ??= each.TryGet(out CanvasLayer own) ? own.Layer : null;
            theme ??= each.TryGet(out Control control) ? control.Theme?.Value : null;
        }

        int rank = node.Has<Modal>() ? ui.Modals.RankOf(node.Entity) : NoModal;
        _roots.Add(new Root(node.Entity, theme ?? ui.CurrentTheme, tint, rank, SortKey.Depth(layer ?? 0, zIndex)));
    }

    private Box Add(Node node, Box? parent, Theme theme, Color tint)
    {
        if (Boxes.Count == _pool.Count)
        {
            _pool.Add(new Box(ui, theme));
        }

        var box = _pool[Boxes.Count];
        Boxes.Add(box);
        box.Reset(node, parent, theme, tint * TintOf(node));
        foreach (var child in node.Children)
        {
            if (child.Has<Control>() && !child.Has<Modal>() && Visibility.IsOwnShown(app.World, child.Entity))
            {
                box.Children.Add(Add(child, box, box.Theme, box.Tint));
            }
        }

        return box;
    }

    /// <summary>A control that is laid out on the screen, what it inherits, and its place in drawing.</summary>
    private readonly record struct Root(
        Entity Entity, Theme Theme, Color Tint, int ModalRank, ulong Depth, int Order = 0);
}
