using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <summary>A handle to an entity in the scene tree. Using it after the node is freed throws.</summary>
public readonly partial record struct Node
{
    private readonly SceneTree? _tree;

    internal Node(SceneTree tree, Entity entity) => (_tree, Entity) = (tree, entity);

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

    /// <summary>Whether it has a component.</summary>
    public bool Has<T>()
        where T : struct => Tree.World.Has<T>(Entity);

    /// <summary>
    /// A component, to read or change in place. The reference lasts until a component is added or removed, or a node is
    /// freed.
    /// </summary>
    public ref T Get<T>()
        where T : struct
    {
        ref var component = ref Tree.World.GetOrNullRef<T>(Entity);
        if (Unsafe.IsNullRef(ref component))
        {
            ThrowMissing(typeof(T));
        }

        return ref component;
    }

    /// <summary>Copies a component, and tells whether the node has it.</summary>
    public bool TryGet<T>(out T component)
        where T : struct => Tree.World.TryGet(Entity, out component);

    /// <summary>Adds or replaces a component, adds those that it requires, and returns the node.</summary>
    public Node Set<T>(in T component)
        where T : struct
    {
        if (Has<T>())
        {
            Get<T>() = component;
            OnChanged<T>();
            return this;
        }

        Tree.World.Add(Entity, component);
        OnChanged<T>();
        if (App.Components.Find(typeof(T)) is { } type)
        {
            foreach (var required in type.Required)
            {
                App.Components.Find(required)?.AddTo(this);
            }
        }

        return this;
    }

    /// <summary>Removes a component, and tells whether the node had it.</summary>
    public bool Remove<T>()
        where T : struct
    {
        bool removed = Tree.World.Remove<T>(Entity);
        OnChanged<T>();
        return removed;
    }

    /// <summary>
    /// Sets fields as a scene file does: each key names a component, and its table the fields to set.
    /// </summary>
    /// <exception cref="ContentException">A name or a value is wrong; the other fields are still set.</exception>
    public void Apply(DataTable components)
    {
        var context = new ReadContext(App.Assets) { AllowsState = true };
        foreach (var entry in components)
        {
            if (App.Components.Find(entry.Key) is not { } type)
            {
                context.Faults.Error(entry.Location, App.Components.UnknownMessage(entry.Key));
            }
            else if (entry.Value is DataBool { Value: false })
            {
                type.RemoveFrom(this);
            }
            else
            {
                type.SetValues(this, entry.Value.AsTable(), context);
            }
        }

        context.Faults.ThrowIfFailed();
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

    private void OnChanged<T>()
    {
        if (typeof(T) == typeof(Transform3D))
        {
            Tree.Transforms3D.Reconcile(Entity);
        }
        else if (typeof(T) == typeof(Transform2D))
        {
            Tree.Transforms2D.Reconcile(Entity);
        }
        else if (typeof(T) == typeof(Visibility))
        {
            Tree.Invalidate(Entity);
        }
    }

    private void ThrowMissing(Type type) => throw new InvalidOperationException($"{this} has no {type.Name}");
}
