namespace RetroEngine;

/// <summary>
/// One node of a <see cref="Scene"/>. Scenes share the nodes of those that they instance, and an override copies only
/// the nodes on its path, so instancing costs nothing however large the result would be.
/// </summary>
internal sealed class SceneNode(SceneBuilder? owner)
{
    private static readonly OrderedDictionary<string, SceneNode> NoChildren = [];

    private OrderedDictionary<string, SceneNode>? _children;

    /// <summary>The builder that may still change it; null once its scene is finished.</summary>
    public SceneBuilder? Owner { get; private set; } = owner;

    public (ComponentType Type, object Prototype)[] Components { get; private set; } = [];

    /// <summary>The children by name, in order. Changed only through <see cref="SetChild"/>.</summary>
    public OrderedDictionary<string, SceneNode> Children => _children ?? NoChildren;

    /// <summary>The first children's names: enough for a suggestion, and few enough to try for every fault.</summary>
    public IEnumerable<string> NamesToSuggest => Children.Keys.Take(200);

    /// <summary>The file that this node is the root of an instance of, if any.</summary>
    public string? InstanceOf { get; set; }

    /// <summary>The nodes in the branch, once it is finished.</summary>
    public long Count { get; private set; }

    /// <summary>The levels in the branch, once it is finished.</summary>
    public int Height { get; private set; }

    /// <summary>
    /// What files wrote of its components, the latest last. Kept only for <see cref="ContentCheck"/>.
    /// </summary>
    public (ComponentType Type, DataTable Fields)[] Sources { get; set; } = [];

    /// <summary>Whether the file of which it should be an instance failed to load.</summary>
    public bool LacksInstance { get; set; }

    /// <summary>Whether some of what was written for it was refused, so that checks pass it over.</summary>
    public bool HasFaults { get; set; }

    public object? Find(ComponentType type)
    {
        foreach (var component in Components)
        {
            if (component.Type == type)
            {
                return component.Prototype;
            }
        }

        return null;
    }

    /// <summary>Adds, replaces or, given null, removes a component. The array is shared, so it is made anew.</summary>
    public void Set(ComponentType type, object? prototype)
    {
        var others = Find(type) is null ? Components : [.. Components.Where(component => component.Type != type)];
        Components = prototype is null ? others : [.. others, (type, prototype)];
    }

    /// <summary>Adds, replaces or, given null, removes a child.</summary>
    public void SetChild(string name, SceneNode? child)
    {
        _children ??= [];
        if (child is null)
        {
            _children.Remove(name);
        }
        else
        {
            _children[name] = child;
        }
    }

    /// <summary>This node if the builder may change it, and otherwise a copy that it may.</summary>
    public SceneNode EditableBy(SceneBuilder builder) => Owner == builder ? this : new SceneNode(builder)
    {
        Components = Components,
        Sources = Sources,
        LacksInstance = LacksInstance,
        HasFaults = HasFaults,
        InstanceOf = InstanceOf,
        _children = _children is null ? null : new(_children),
    };

    /// <summary>Ends all changes to the branch, and measures it.</summary>
    public void Finish()
    {
        if (Owner is null)
        {
            return;
        }

        Owner = null;
        Count = 1;
        Height = 1;
        foreach (var (_, child) in Children)
        {
            child.Finish();
            Count += child.Count;
            Height = Math.Max(Height, child.Height + 1);
        }
    }
}
