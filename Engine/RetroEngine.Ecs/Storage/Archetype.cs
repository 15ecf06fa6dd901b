using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>The entities that have one exact set of components, packed into chunks without gaps.</summary>
internal sealed class Archetype(TypeSet signature, ArchetypeTable table)
{
    // Most archetypes of a scene tree hold a handful of nodes, so chunks start small and double.
    private const int FirstCapacity = 8;
    private const int Doublings = 11;

    private Archetype?[] _neighbors = [];
    private ChunkStorage? _last;

    public TypeSet Signature { get; } = signature;

    public ComponentType[] Types { get; } = signature.Types;

    /// <summary>The first <see cref="UsedChunks"/> hold entities; the others are kept for reuse.</summary>
    public ChunkStorage[] Chunks { get; private set; } = [];

    public int UsedChunks { get; private set; }

    public int Count => _last is null ? 0 : _last.RowsBefore + _last.Count;

    /// <summary>The archetype that differs from this one in having, or in lacking, the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Archetype Toggle<T>()
        where T : struct
    {
        var neighbors = _neighbors;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)neighbors.Length && neighbors[key] is { } known
            ? known
            : Link(ComponentType<T>.Instance);
    }

    /// <summary>Adds a row, which is the last of the chunk returned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ChunkStorage Append(Entity entity)
    {
        var chunk = _last;
        if (chunk is null || chunk.Count == chunk.Entities.Length)
        {
            chunk = OpenChunk();
        }

        chunk.Entities.At(chunk.Count++) = entity;
        return chunk;
    }

    /// <summary>Drops the last row, which is the one just past the count of the chunk returned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ChunkStorage Shrink()
    {
        var last = _last!;
        last.Count--;
        if (last.Count == 0)
        {
            UsedChunks--;
            _last = UsedChunks == 0 ? null : Chunks[UsedChunks - 1];
        }

        return last;
    }

    private ChunkStorage OpenChunk()
    {
        if (UsedChunks == Chunks.Length)
        {
            Chunks = [.. Chunks, table.CreateChunk(this, FirstCapacity << Math.Min(UsedChunks, Doublings))];
        }

        _last = Chunks[UsedChunks++];
        return _last;
    }

    private Archetype Link(ComponentType type)
    {
        if (type.Id >= _neighbors.Length)
        {
            Array.Resize(ref _neighbors, type.Id + 1);
        }

        var signature = Signature.Contains(type) ? Signature.Without(type) : Signature.With(type);
        var neighbor = table.GetOrCreate(signature);
        _neighbors[type.Id] = neighbor;
        return neighbor;
    }
}
