using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>The entities that have one exact set of components, packed into chunks without gaps.</summary>
internal sealed class Archetype(TypeSet signature, ArchetypeTable table)
{
    // Most archetypes of a scene tree hold a handful of nodes, so chunks start small and double.
    private const int FirstCapacity = 8;
    private const int Doublings = 11;

    private Archetype?[] _neighbours = [];
    private ChunkStorage? _last;

    public TypeSet Signature { get; } = signature;

    public ComponentType[] Types { get; } = signature.Types;

    /// <summary>The first <see cref="UsedChunks"/> hold entities; the others are kept for reuse.</summary>
    public ChunkStorage[] Chunks { get; private set; } = [];

    public int UsedChunks { get; private set; }

    public int Count { get; private set; }

    /// <summary>The archetype that differs from this one in having, or in lacking, the type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Archetype Toggle<T>()
        where T : struct
    {
        var neighbours = _neighbours;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)neighbours.Length && neighbours[key] is { } known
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
        Count++;
        return chunk;
    }

    /// <summary>
    /// Drops a row, after copying its values to the last row of the target, if there is one. The archetype's last
    /// entity fills the gap, and is returned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entity RemoveRow(ChunkStorage chunk, int row, ChunkStorage? target)
    {
        var last = _last!;
        int lastRow = --last.Count;
        Count--;
        if (lastRow == 0)
        {
            _last = --UsedChunks == 0 ? null : Chunks[UsedChunks - 1];
        }

        var targets = target?.Columns ?? [];
        int targetRow = target is null ? 0 : target.Count - 1;
        foreach (var type in Types)
        {
            // A value that goes nowhere is copied onto itself, which is cheaper than a second kind of call.
            var column = chunk.Columns.At(type.Id);
            var kept = type.Id < targets.Length ? targets.At(type.Id) : null;
            type.Vacate(column, row, kept ?? column, kept is null ? row : targetRow, last.Columns.At(type.Id), lastRow);
        }

        return chunk.Entities.At(row) = last.Entities.At(lastRow);
    }

    private ChunkStorage OpenChunk()
    {
        if (UsedChunks == Chunks.Length)
        {
            Chunks = [.. Chunks, table.CreateChunk(this, FirstCapacity << Math.Min(UsedChunks, Doublings))];
        }

        return _last = Chunks[UsedChunks++];
    }

    private Archetype Link(ComponentType type)
    {
        if (type.Id >= _neighbours.Length)
        {
            Array.Resize(ref _neighbours, type.Id + 1);
        }

        var signature = Signature.Contains(type) ? Signature.Without(type) : Signature.With(type);
        return _neighbours[type.Id] = table.GetOrCreate(signature);
    }
}
