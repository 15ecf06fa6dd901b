namespace RetroEngine.Ecs;

/// <summary>A world's archetypes and chunks, in the order in which it first needed them.</summary>
internal sealed class ArchetypeTable
{
    private readonly Dictionary<TypeSet, Archetype> _bySignature = [];
    private ChunkStorage[] _chunks = new ChunkStorage[16];
    private int _chunkCount;

    public ArchetypeTable() => Root = GetOrCreate(TypeSet.Empty);

    public List<Archetype> All { get; } = [];

    /// <summary>The archetype without components.</summary>
    public Archetype Root { get; }

    public ChunkStorage ChunkAt(int id) => _chunks[id];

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
        if (_chunkCount == _chunks.Length)
        {
            Array.Resize(ref _chunks, _chunkCount * 2);
        }

        var chunk = new ChunkStorage(archetype, _chunkCount, capacity);
        return _chunks[_chunkCount++] = chunk;
    }
}
