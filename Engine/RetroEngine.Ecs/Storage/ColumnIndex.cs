using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>
/// Every column of a world by type and then by chunk, so that reaching one by handle takes few loads.
/// </summary>
internal struct ColumnIndex()
{
    // All inner arrays are as long as this one, which stands in for each type that the world has not used.
    private Array?[] _none = new Array?[16];
    private Array?[][] _byType = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T[]? Find<T>(int chunkId)
        where T : struct
    {
        var byType = _byType;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)byType.Length ? Unsafe.As<T[]?>(byType[key].At(chunkId)) : null;
    }

    public void Add(ChunkStorage chunk)
    {
        if (chunk.Id == _none.Length)
        {
            var none = new Array?[chunk.Id * 2];
            foreach (ref var columns in _byType.AsSpan())
            {
                columns = columns == _none ? none : [.. columns, .. _none];
            }

            _none = none;
        }

        _byType = [.. _byType, .. Enumerable.Repeat(_none, Math.Max(chunk.Columns.Length - _byType.Length, 0))];
        foreach (var type in chunk.Archetype.Types)
        {
            ref var columns = ref _byType[type.Id];
            columns = columns == _none ? [.. _none] : columns;
            columns[chunk.Id] = chunk.Columns[type.Id];
        }
    }
}
