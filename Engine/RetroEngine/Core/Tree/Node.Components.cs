using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <content>Its components.</content>
public readonly partial record struct Node
{
    /// <summary>Whether it has a component.</summary>
    public bool Has<T>()
        where T : struct => Tree.World.Has<T>(Entity);

    /// <summary>
    /// A component, to read or change in place. The reference lasts until a component is added or removed, or a node is
    /// freed.
    /// </summary>
    /// <exception cref="InvalidOperationException">The node does not have it.</exception>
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

    /// <summary>A component to change in place, added with its defaults if the node lacks it.</summary>
    public ref T GetOrAdd<T>()
        where T : struct
    {
        if (!Has<T>())
        {
            // For a struct with initializers, new T() goes through reflection and allocates; a description does not.
            Set(App.Components.Find(typeof(T)) is ComponentType<T> type ? type.Create() : new T());
        }

        return ref Get<T>();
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
