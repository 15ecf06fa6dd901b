namespace RetroEngine.Editor;

/// <summary>Measures what live nodes draw.</summary>
internal static class SceneBounds
{
    // Each node's 2D bounds cost a pass over the scene, so a large one is measured by its origins and its tiles.
    private const int MaxMeasured = 40;
    private const int WorldSide = 1 << 16;
    private const float OriginSide = 8;

    /// <summary>A node and all below it.</summary>
    public static IEnumerable<Node> Branch(this Node node) => node.Children.ToList().SelectMany(Branch).Prepend(node);

    /// <summary>The box in the world around the meshes of some nodes, or null if they have none.</summary>
    public static Box3D? Of3D(IEnumerable<Node> nodes) => nodes
        .Select(node => node.App.Graphics3D.BoundsOf(node)?.Transformed(node.GlobalMatrix3D))
        .OfType<Box3D>()
        .Aggregate((Box3D?)null, (all, box) => all?.Union(box) ?? box);

    /// <summary>The rectangle of the 2D world around what some nodes draw, and their origins.</summary>
    public static Rect? Of2D(IEnumerable<Node> nodes)
    {
        var view = View2D.Around(Vector2.Zero, 1, new Vector2I(WorldSide, WorldSide));

        Rect? Measure(Node node, int index)
        {
            bool isWorthMeasuring = index < MaxMeasured || node.Has<TileMap>();
            if (isWorthMeasuring && OnScreen(view, node) is { } drawn)
            {
                return new Rect(view.ToWorld(drawn.Position), drawn.Size);
            }

            var size = new Vector2(OriginSide);
            return node.Has<Transform2D>() ? new Rect(node.GlobalPosition2D - (size / 2), size) : null;
        }

        return Union(nodes.Select(Measure));
    }

    /// <summary>The rectangle of a 2D view in which a node draws, if it does.</summary>
    public static Rect? OnScreen(View2D view, Node node) => node.App.GetService<Renderer2D>().BoundsOf(view, node);

    public static Rect? Union(IEnumerable<Rect?> areas) =>
        areas.OfType<Rect>().Aggregate((Rect?)null, (all, area) => all?.Union(area) ?? area);
}
