namespace RetroEngine;

/// <summary>Keeps the links between nodes, and the index by which a child is found by name among any number.</summary>
internal sealed class TreeLinks(World world)
{
    public const int MaxDepth = 256;

    private readonly Dictionary<(Entity Parent, string Name), Entity> _children = new(new ChildKeys());
    private long _lastSuffix;

    /// <summary>Rises whenever a node is added, removed, renamed or moved, so that orders can be cached.</summary>
    public long Version { get; private set; }

    public ref Hierarchy this[Entity entity] => ref world.Get<Hierarchy>(entity);

    public static bool IsValidName(string name) =>
        name is not ("" or "." or "..") && !name.Contains('/', StringComparison.Ordinal);

    public Entity FindChild(Entity parent, ReadOnlySpan<char> name) =>
        _children.GetAlternateLookup<ChildKeys.Probe>().TryGetValue(new(parent, name), out var child) ? child : default;

    /// <summary>
    /// Puts a node among a parent's children, last or before another. A name that is taken gets a number.
    /// </summary>
    public void Link(Entity child, Entity parent, string name, Entity before = default)
    {
        ref var links = ref this[child];
        ref var above = ref this[parent];
        links.Name = name;
        while (!_children.TryAdd((parent, links.Name), child))
        {
            links.Name = $"{name}@{++_lastSuffix}";
        }

        links.Parent = parent;
        links.Next = before;
        links.Previous = LinkBackFrom(before, ref above);
        LinkBackFrom(before, ref above) = child;
        LinkOnFrom(links.Previous, ref above) = child;
        SetDepth(child, above.Depth + 1);
        Version++;
    }

    public void Unlink(Entity child)
    {
        ref var links = ref this[child];
        ref var above = ref this[links.Parent];
        _children.Remove((links.Parent, links.Name));
        LinkOnFrom(links.Previous, ref above) = links.Next;
        LinkBackFrom(links.Next, ref above) = links.Previous;
        links.Parent = links.Previous = links.Next = default;
        Version++;
    }

    /// <summary>How many levels a branch has below its root.</summary>
    public int Height(Entity root)
    {
        int height = 0;
        for (var child = this[root].FirstChild; !child.IsNull; child = this[child].Next)
        {
            height = Math.Max(height, Height(child) + 1);
        }

        return height;
    }

    // The parent stands in for the missing sibling at either end of its children.
    private ref Entity LinkOnFrom(Entity sibling, ref Hierarchy parent) =>
        ref sibling.IsNull ? ref parent.FirstChild : ref this[sibling].Next;

    private ref Entity LinkBackFrom(Entity sibling, ref Hierarchy parent) =>
        ref sibling.IsNull ? ref parent.LastChild : ref this[sibling].Previous;

    private void SetDepth(Entity node, int depth)
    {
        if (this[node].Depth == depth)
        {
            return;
        }

        this[node].Depth = depth;
        for (var child = this[node].FirstChild; !child.IsNull; child = this[child].Next)
        {
            SetDepth(child, depth + 1);
        }
    }
}
