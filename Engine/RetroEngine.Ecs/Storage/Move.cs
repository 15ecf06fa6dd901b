using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>
/// How rows leave one chunk for one other archetype. It keeps at hand the arrays that the last row used, because
/// finding them anew is a long chain of loads for each component, which costs more than the copying.
/// </summary>
internal sealed class Move(ChunkStorage source, Archetype target, int toggledType)
{
    private readonly Entity[] _entities = source.Entities;
    private readonly Lane[] _lanes = Array.ConvertAll(
        source.Archetype.Types,
        type => new Lane { Type = type, PlainSize = type.PlainSize, Source = source.Columns[type.Id] });

    private End _to = new(source, Capacity: 0);
    private End _last = new(source, Capacity: 0);

    /// <summary>The target's column of the type that is being added, as of the last <see cref="Run"/>.</summary>
    public Array? Added { get; private set; }

    /// <summary>Moves an entity's row to the target's end, and fills the gap with its archetype's last row.</summary>
    /// <returns>The new row.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run(Entity entity, ref Place place, in EntitySlots slots, long version)
    {
        // Only an archetype's last chunk can be partly full, so the counts alone tell that both ends still hold.
        int toRow = _to.Chunk.Count;
        int lastRow = _last.Chunk.Count - 1;
        if (toRow > 0 && toRow < _to.Capacity && lastRow > 0 && lastRow + 1 < _last.Capacity)
        {
            _to.Chunk.Count = toRow + 1;
            _last.Chunk.Count = lastRow;
        }
        else
        {
            (toRow, lastRow) = Bind(entity);
        }

        source.TouchedAt = version;
        _to.Chunk.TouchedAt = version;
        var from = place;
        var filler = _last.Entities.At(lastRow);
        _to.Entities.At(toRow) = entity;
        _entities.At(from.Row) = filler;
        slots[filler.Index].Place = from;
        place = new Place(_to.Chunk.Id, toRow);
        foreach (ref var lane in _lanes.AsSpan())
        {
            lane.Vacate(from.Row, toRow, lastRow);
        }

        return toRow;
    }

    private static Array? ColumnOf(ChunkStorage chunk, int type) =>
        type < chunk.Columns.Length ? chunk.Columns[type] : null;

    /// <summary>Takes the two rows the slow way, and notes their chunks for the next time.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int ToRow, int LastRow) Bind(Entity entity)
    {
        var to = target.Append(entity);
        var last = source.Archetype.Shrink();
        if (to != _to.Chunk || last != _last.Chunk)
        {
            _to = new End(to, to.Entities.Length);
            _last = new End(last, last.Entities.Length);
            Added = ColumnOf(to, toggledType);
            foreach (ref var lane in _lanes.AsSpan())
            {
                lane.Target = ColumnOf(to, lane.Type.Id);
                lane.Last = last.Columns[lane.Type.Id];
            }
        }

        return (to.Count - 1, last.Count);
    }

    /// <summary>The last chunk of an archetype.</summary>
    private readonly record struct End(ChunkStorage Chunk, int Capacity)
    {
        public Entity[] Entities { get; } = Chunk.Entities;
    }
}
