namespace RetroEngine.Ecs;

/// <summary>An immutable set of component types.</summary>
internal sealed class TypeSet : IEquatable<TypeSet>
{
    private readonly int _hash;

    private TypeSet(ComponentType[] types)
    {
        Types = types;
        foreach (var type in types)
        {
            _hash = HashCode.Combine(_hash, type.Id);
        }
    }

    public static TypeSet Empty { get; } = new([]);

    /// <summary>The members, sorted by id.</summary>
    public ComponentType[] Types { get; }

    public TypeSet With(params ComponentType[] types) => new([.. Types.Union(types).OrderBy(type => type.Id)]);

    public TypeSet Without(ComponentType type) => new([.. Types.Where(other => other != type)]);

    public bool Contains(ComponentType type) => Array.IndexOf(Types, type) >= 0;

    public bool Overlaps(TypeSet other) => CountShared(other) > 0;

    public bool ContainsAll(TypeSet other) => CountShared(other) == other.Types.Length;

    public bool Equals(TypeSet? other) =>
        ReferenceEquals(this, other) || (other is not null && Types.AsSpan().SequenceEqual(other.Types));

    public override bool Equals(object? obj) => Equals(obj as TypeSet);

    public override int GetHashCode() => _hash;

    public override string ToString() => Types.Length == 0
        ? "no components"
        : string.Join(", ", Types.Select(type => type.Name).Order(StringComparer.Ordinal));

    private int CountShared(TypeSet other)
    {
        int count = 0;
        foreach (var type in other.Types)
        {
            count += Contains(type) ? 1 : 0;
        }

        return count;
    }
}
