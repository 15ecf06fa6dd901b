using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>A world's archetypes and chunks, in the order in which it first needed them.</summary>
internal sealed class ArchetypeTable
{
    private readonly Dictionary<TypeSet, Archetype> _bySignature = [];
    private ChunkStorage[] _chunks = [];
    private Array?[]?[] _columnsByType = [];
    private int _chunkCount;

    public ArchetypeTable() => Root = GetOrCreate(TypeSet.Empty);

    public List<Archetype> All { get; } = [];

    /// <summary>The archetype without components.</summary>
    public Archetype Root { get; }

    public ChunkStorage ChunkAt(int id) => _chunks.At(id);

    /// <summary>A chunk's column, found without loading the chunk, which makes access by handle faster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[]? FindColumn<T>(int chunkId)
        where T : struct
    {
        var byType = _columnsByType;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)byType.Length && byType[key] is { } byChunk && (uint)chunkId < (uint)byChunk.Length
            ? Unsafe.As<T[]?>(byChunk[chunkId])
            : null;
    }

    public Archetype GetOrCreate(TypeSet signature)
    {
        if (!_bySignature.TryGetValue(signature, out var archetype))
        {
            archetype = new Archetype(signature, this);
            _bySignature.Add(signature, archetype);
            All.Add(archetype);
        }

        return archetype;
    }

    public ChunkStorage CreateChunk(Archetype archetype, int capacity)
    {
        var chunk = new ChunkStorage(archetype, _chunkCount, capacity);
        foreach (var type in archetype.Types)
        {
            Reach(ref Reach(ref _columnsByType!, type.Id), chunk.Id) = chunk.Columns[type.Id];
        }

        return Reach(ref _chunks!, _chunkCount++) = chunk;
    }

    private static ref T Reach<T>(ref T[]? array, int index)
    {
        if (array is null || index >= array.Length)
        {
            Array.Resize(ref array, index * 2 + 1);
        }

        return ref array[index];
    }
}
