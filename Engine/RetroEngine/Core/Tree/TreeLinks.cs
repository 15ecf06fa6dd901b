namespace RetroEngine;

/// <summary>Keeps the links between nodes, and the index by which a child is found by name among any number.</summary>
internal sealed class TreeLinks(World world)
{
    public const int DeepestNode = 256;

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

        (links.Parent, links.Next) = (parent, before);
        ref var nextBack = ref before.IsNull ? ref above.LastChild : ref this[before].Previous;
        links.Previous = nextBack;
        nextBack = child;
        (links.Previous.IsNull ? ref above.FirstChild : ref this[links.Previous].Next) = child;
        SetDepth(child, above.Depth + 1);
        Version++;
    }

    public void Unlink(Entity child)
    {
        ref var links = ref this[child];
        ref var above = ref this[links.Parent];
        _children.Remove((links.Parent, links.Name));
        (links.Previous.IsNull ? ref above.FirstChild : ref this[links.Previous].Next) = links.Next;
        (links.Next.IsNull ? ref above.LastChild : ref this[links.Next].Previous) = links.Previous;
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
