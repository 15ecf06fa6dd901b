using System.ComponentModel;

namespace RetroEngine.Generated;

/// <summary>The description of one struct type, as the source generator writes it.</summary>
/// <param name="name">Its name in content.</param>
/// <param name="summary">Its documentation.</param>
/// <param name="create">Makes a value with every default.</param>
/// <param name="isModifier">See <see cref="ComponentAttribute.IsModifier"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StructDescription<T>(string name, string summary, Func<T> create, bool isModifier = false)
    : StructDescription(name, summary, isModifier)
    where T : struct
{
    internal Func<T> Create { get; } = create;

    internal List<IField<T>> Fields { get; } = [];

    /// <summary>Adds a field.</summary>
    public StructDescription<T> Field<TValue>(
        string name,
        string summary,
        FieldType<TValue> type,
        FieldAccessor<T, TValue> access,
        bool isState = false,
        double min = double.NegativeInfinity,
        double max = double.PositiveInfinity)
    {
        Fields.Add(new StructField<T, TValue>(type, access, Create)
        {
            Name = Names.SnakeCase(name),
            Summary = summary,
            IsState = isState,
            Min = min,
            Max = max,
        });
        return this;
    }

    /// <summary>Adds a component that this one needs.</summary>
    public StructDescription<T> Requires<TOther>()
        where TOther : struct
    {
        Required.Add(typeof(TOther));
        return this;
    }

    /// <summary>Adds a signal.</summary>
    public StructDescription<T> Emits(string signal, string summary)
    {
        Signals.Add((signal, summary));
        return this;
    }

    internal override ComponentType CreateComponentType() => new ComponentType<T>(new StructFieldType<T>(this));
}
