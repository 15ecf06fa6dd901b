namespace RetroEngine.Ecs;

/// <summary>A handle to an entity of a <see cref="World"/>; <c>default</c> is the null handle.</summary>
public readonly struct Entity : IEquatable<Entity>
{
    internal Entity(int index, int version)
    {
        Index = index;
        Version = version;
    }

    /// <summary>The entity's slot, which a later entity may reuse.</summary>
    public int Index { get; }

    /// <summary>Tells apart the entities that have used the slot, counting from 1.</summary>
    public int Version { get; }

    /// <summary>Whether this is the null handle, which never names an entity.</summary>
    public bool IsNull => Version == 0;

    /// <summary>Whether two handles name the same entity.</summary>
    public static bool operator ==(Entity left, Entity right) => left.Equals(right);

    /// <summary>Whether two handles name different entities.</summary>
    public static bool operator !=(Entity left, Entity right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(Entity other) => Index == other.Index && Version == other.Version;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Entity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Index ^ (Version << 20);

    /// <inheritdoc/>
    public override string ToString() =>
        IsNull ? "the null entity" : FormattableString.Invariant($"entity {Index}.{Version}");
}
