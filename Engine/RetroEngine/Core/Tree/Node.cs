namespace RetroEngine;

/// <summary>A handle to an entity in the scene tree. Using it after the node is freed throws.</summary>
public readonly partial record struct Node
{
    private readonly SceneTree? _tree;

    internal Node(SceneTree tree, Entity entity)
    {
        _tree = tree;
        Entity = entity;
    }

    /// <summary>The entity that the node is.</summary>
    public Entity Entity { get; }

    /// <summary>The tree that holds it.</summary>
    public SceneTree Tree =>
        _tree ?? throw new InvalidOperationException("this Node is empty: it has never been given a node");

    /// <summary>The app that holds it.</summary>
    public App App => Tree.App;

    /// <summary>Whether the node exists; false once it is freed, and for a default handle.</summary>
    public bool IsAlive => _tree is not null && _tree.World.IsAlive(Entity);

    /// <summary>Whether <see cref="QueueFree"/> has been called on it.</summary>
    public bool IsQueuedForFree => Links.IsQueuedForFree;

    /// <summary>Whether it and all its ancestors are visible.</summary>
    public bool IsVisible => Visibility.IsShown(Tree, Entity);

    /// <summary>Whether it runs in this tick, given the tree's pause and its <see cref="Processing"/> mode.</summary>
    public bool CanProcess => Processing.Allows(Tree, Entity);

    private ref Hierarchy Links => ref Tree.Links[Entity];

    /// <summary>Shows or hides it with its descendants, through its <see cref="Visibility"/>.</summary>
    public void SetVisible(bool visible)
    {
        if (Visibility.IsOwnShown(Tree.World, Entity) != visible)
        {
            Set(new Visibility { Visible = visible });
        }
    }

    /// <summary>Whether it is in a group.</summary>
    public bool IsInGroup(string group) => TryGet(out Groups groups) && groups.Contains(group);

    /// <summary>Puts it in a group.</summary>
    public void AddToGroup(string group)
    {
        if (!IsInGroup(group))
        {
            Set(new Groups { Names = TryGet(out Groups groups) ? [.. groups.Names ?? [], group] : [group] });
        }
    }

    /// <summary>Takes it out of a group.</summary>
    public void RemoveFromGroup(string group)
    {
        if (IsInGroup(group))
        {
            Get<Groups>().Names = [.. Get<Groups>().Names.Except([group])];
        }
    }

    /// <summary>Frees it and its descendants when the tick ends. Safe anywhere, and more than once.</summary>
    public void QueueFree() => Tree.QueueFree(this);

    /// <summary>Frees it and its descendants now. Not allowed inside a query.</summary>
    public void Free() => Tree.Free(this);

    /// <summary>Its path.</summary>
    public override string ToString() => IsAlive ? Path : "a freed node";
}
