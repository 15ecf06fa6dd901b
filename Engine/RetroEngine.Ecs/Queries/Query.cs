using System.Runtime.InteropServices;

namespace RetroEngine.Ecs;

/// <summary>The entities of one world that match a description, oldest archetype first.</summary>
public sealed class Query
{
    private readonly World _world;
    private readonly QueryDescription _description;
    private readonly List<Archetype> _candidates;
    private readonly List<Archetype> _matches = [];
    private int _examined;

    internal Query(World world, QueryDescription description, List<Archetype> candidates)
    {
        _world = world;
        _description = description;
        _candidates = candidates;
    }

    /// <summary>The number of matching entities.</summary>
    public int Count
    {
        get
        {
            int count = 0;
            foreach (var archetype in Matches())
            {
                count += archetype.Count;
            }

            return count;
        }
    }

    /// <summary>Whether no entity matches.</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>Starts iterating; structural changes throw until the enumerator is disposed.</summary>
    public Enumerator GetEnumerator() => new(_world, Matches());

    private ReadOnlySpan<Archetype> Matches()
    {
        for (; _examined < _candidates.Count; _examined++)
        {
            if (_description.Matches(_candidates[_examined].Signature))
            {
                _matches.Add(_candidates[_examined]);
            }
        }

        return CollectionsMarshal.AsSpan(_matches);
    }

    /// <summary>Walks the chunks of a query.</summary>
    public ref struct Enumerator
    {
        private ReadOnlySpan<Archetype> _remaining;
        private World? _world;
        private int _chunk = -1;

        internal Enumerator(World world, ReadOnlySpan<Archetype> archetypes)
        {
            _world = world;
            _remaining = archetypes;
            world.OpenQueries++;
        }

        /// <summary>The chunk that the enumerator stands on.</summary>
        public readonly Chunk Current => new(_remaining[0].Chunks[_chunk], _world!.StructureVersion);

        /// <summary>Steps to the next chunk, and returns whether there is one.</summary>
        public bool MoveNext()
        {
            for (; !_remaining.IsEmpty; _remaining = _remaining[1..])
            {
                _chunk++;
                if (_chunk < _remaining[0].UsedChunks)
                {
                    return true;
                }

                _chunk = -1;
            }

            return false;
        }

        /// <summary>Ends the iteration, which allows structural changes again.</summary>
        public void Dispose()
        {
            _world?.OpenQueries -= 1;
            _world = null;
        }
    }
}
