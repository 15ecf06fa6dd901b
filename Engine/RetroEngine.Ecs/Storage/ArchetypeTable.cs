namespace RetroEngine.Ecs;

/// <summary>A world's archetypes and chunks, in the order in which it first needed them.</summary>
internal sealed class ArchetypeTable
{
    private readonly Dictionary<TypeSet, Archetype> _bySignature = [];
    private readonly Action<ChunkStorage> _onChunkCreated;
    private ChunkStorage[] _chunks = new ChunkStorage[16];
    private int _lastChunk;

    public ArchetypeTable(Action<ChunkStorage> onChunkCreated)
    {
        _onChunkCreated = onChunkCreated;
        Root = GetOrCreate(TypeSet.Empty);
    }

    public List<Archetype> All { get; } = [];

    /// <summary>The archetype without components.</summary>
    public Archetype Root { get; }

    public ChunkStorage ChunkAt(int id) => _chunks.At(id);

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
        var chunk = new ChunkStorage(archetype, _lastChunk + 1, capacity);
        if (chunk.Id == _chunks.Length)
        {
            Array.Resize(ref _chunks, chunk.Id * 2);
        }

        _onChunkCreated(chunk);
        _chunks[chunk.Id] = chunk;
        _lastChunk = chunk.Id;
        return chunk;
    }
}
