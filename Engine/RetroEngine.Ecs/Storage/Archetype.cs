using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>The entities that have one exact set of components, packed into chunks without gaps.</summary>
internal sealed class Archetype(TypeSet signature, ArchetypeTable table)
{
    // Most archetypes of a scene tree hold a handful of nodes, so chunks start small and double.
    private const int FirstCapacity = 8;
    private const int Doublings = 10;

    private Archetype?[] _neighbours = [];

    public TypeSet Signature { get; } = signature;

    public ComponentType[] Types { get; } = signature.Types;

    /// <summary>The first <see cref="UsedChunks"/> hold entities; the others are kept for reuse.</summary>
    public ChunkStorage[] Chunks { get; private set; } = [];

    public int UsedChunks { get; private set; }

    public int Count { get; private set; }

    public ChunkStorage LastChunk => Chunks[UsedChunks - 1];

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
        if (UsedChunks == 0 || LastChunk.Count == LastChunk.Entities.Length)
        {
            OpenChunk();
        }

        var chunk = LastChunk;
        chunk.Entities[chunk.Count++] = entity;
        Count++;
        return chunk;
    }

    /// <summary>Drops a row by moving the last one into it; returns the entity moved, or null.</summary>
    public Entity RemoveRow(ChunkStorage chunk, int row)
    {
        var last = LastChunk;
        int lastRow = --last.Count;
        Count--;
        if (lastRow == 0)
        {
            UsedChunks--;
        }

        if (last == chunk && lastRow == row)
        {
            foreach (var type in Types)
            {
                type.Release(chunk.Columns[type.Id], row);
            }

            return default;
        }

        foreach (var type in Types)
        {
            type.Move(last.Columns[type.Id], lastRow, chunk.Columns[type.Id], row);
        }

        return chunk.Entities[row] = last.Entities[lastRow];
    }

    private void OpenChunk()
    {
        if (UsedChunks == Chunks.Length)
        {
            Chunks = [.. Chunks, table.CreateChunk(this, FirstCapacity << Math.Min(UsedChunks, Doublings))];
        }

        UsedChunks++;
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
