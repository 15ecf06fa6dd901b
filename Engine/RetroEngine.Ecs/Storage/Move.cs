using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>
/// How rows leave one chunk for one other archetype. It keeps at hand the arrays that the last row used, because
/// finding them anew is a long chain of loads for each component, which costs more than the copying.
/// </summary>
internal sealed class Move(ChunkStorage source, Archetype target, int toggledType)
{
    private readonly Entity[] _entities = source.Entities;
    private readonly Lane[] _lanes =
        [.. source.Archetype.Types.Select(type => new Lane { Type = type, Source = source.Columns[type.Id] })];

    private End _to = new(source, Capacity: 0);
    private End _last = new(source, Capacity: 0);

    /// <summary>The target's column of the type that is being added, as of the last <see cref="Run"/>.</summary>
    public Array? Added { get; private set; }

    /// <summary>Moves an entity's row to the target's end, and fills the gap with its archetype's last row.</summary>
    /// <returns>The new row.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Run(Entity entity, ref Place place, in EntitySlots slots)
    {
        // Only an archetype's last chunk can be partly full, so the counts alone tell that both ends still hold.
        var (toRow, lastRow) = (_to.Chunk.Count, _last.Chunk.Count - 1);
        if (toRow > 0 && toRow < _to.Capacity && lastRow > 0 && lastRow + 1 < _last.Capacity)
        {
            (_to.Chunk.Count, _last.Chunk.Count) = (toRow + 1, lastRow);
        }
        else
        {
            (toRow, lastRow) = Bind(entity);
        }

        var (from, filler) = (place, _last.Entities.At(lastRow));
        _to.Entities.At(toRow) = entity;
        _entities.At(from.Row) = filler;
        slots[filler.Index].Place = from;
        place = new Place(_to.Chunk.Id, toRow);
        foreach (ref var lane in _lanes.AsSpan())
        {
            lane.Type.Vacate(in lane, from.Row, toRow, lastRow);
        }

        return toRow;
    }

    private static Array? ColumnOf(ChunkStorage chunk, int type) =>
        type < chunk.Columns.Length ? chunk.Columns[type] : null;

    private (int ToRow, int LastRow) Bind(Entity entity)
    {
        var (to, last) = (target.Append(entity), source.Archetype.Shrink());
        if (to != _to.Chunk || last != _last.Chunk)
        {
            (_to, _last, Added) =
                (new(to, to.Entities.Length), new(last, last.Entities.Length), ColumnOf(to, toggledType));
            foreach (ref var lane in _lanes.AsSpan())
            {
                (lane.Target, lane.Last) = (ColumnOf(to, lane.Type.Id), last.Columns[lane.Type.Id]);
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
