using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Everything that the engine can do with a component whose type it knows only by name.</summary>
/// <remarks>A "prototype" is a boxed value as a scene holds it. Prototypes are shared, and never changed.</remarks>
internal abstract class ComponentType(StructDescription description, FieldType shape)
{
    public string Name => description.Name;

    public string Summary => description.Summary;

    public bool IsModifier => description.IsModifier;

    public IReadOnlyList<(string Name, string Summary)> Signals => description.Signals;

    public List<Type> Required => description.Required;

    public IReadOnlyList<Field> Fields => shape.Fields;

    public abstract Type Type { get; }

    /// <summary>Matches the entities that have this component.</summary>
    public abstract QueryDescription Owners { get; }

    /// <summary>The field with this name in any letter case, or null.</summary>
    public Field? FindField(string name) => shape.FindField(name);

    public abstract bool IsOn(Node node);

    /// <summary>Adds the component with its defaults, unless the node has it.</summary>
    public abstract void AddTo(Node node);

    public abstract bool RemoveFrom(Node node);

    /// <summary>Every field of the node's component.</summary>
    public abstract DataTable GetValues(Node node);

    /// <summary>Sets the named fields, adding the component if need be. Faults go to the context.</summary>
    public abstract void SetValues(Node node, DataTable values, ReadContext context);

    /// <summary>A new prototype: the given one, or the defaults, with the named fields set.</summary>
    public abstract object Override(object? prototype, DataTable values, ReadContext context);

    /// <summary>Every field of a prototype.</summary>
    public abstract DataTable GetValues(object prototype);

    /// <summary>Gives the node a copy of a prototype.</summary>
    public abstract void Instantiate(Node node, object prototype);

    /// <summary>Sets on the node only the fields in which two prototypes differ.</summary>
    public abstract void ApplyChanges(Node node, object before, object after);

    public abstract void Hash(World world, ref StateHasher hasher);
}
