using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>A run of entities with the same components, which lie side by side in spans.</summary>
public readonly ref struct Chunk
{
    private readonly ChunkStorage _storage;
    private readonly long _version;

    internal Chunk(ChunkStorage storage, long version)
    {
        _storage = storage;
        _version = version;
        Count = storage.Count;
    }

    /// <summary>The number of entities, which is the length of every span and is never zero.</summary>
    public int Count { get; }

    /// <summary>The entity of each row.</summary>
    public ReadOnlySpan<Entity> Entities => _storage.Entities.AsSpan(0, Count);

    /// <inheritdoc cref="ChunkStorage.TouchedAt"/>
    internal long TouchedAt => _storage.TouchedAt;

    /// <summary>Whether the chunk's entities have the component.</summary>
    public bool Has<T>()
        where T : struct => _storage.Find<T>() is not null;

    /// <summary>The component of each row; throws if the entities lack it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> GetSpan<T>()
        where T : struct
    {
        if (typeof(IWatched).IsAssignableFrom(typeof(T)))
        {
            _storage.TouchedAt = _version;
        }

        return Column<T>();
    }

    /// <summary>The component of each row, without touching the chunk.</summary>
    internal ReadOnlySpan<T> Read<T>()
        where T : struct => Column<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<T> Column<T>()
        where T : struct => new(_storage.Find<T>() ?? throw EcsErrors.MissingColumn(typeof(T), _storage), 0, Count);
}
