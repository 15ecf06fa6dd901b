using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>A fixed number of rows of one archetype, with an array for each component type.</summary>
internal sealed class ChunkStorage
{
    private Move?[] _moves = [];

    public ChunkStorage(Archetype archetype, int id, int capacity)
    {
        Archetype = archetype;
        Id = id;
        RowsBefore = archetype.Count;
        Entities = GC.AllocateUninitializedArray<Entity>(capacity);
        var types = archetype.Types;
        Columns = new Array[types.Length == 0 ? 0 : types[^1].Id + 1];
        foreach (var type in types)
        {
            Columns[type.Id] = type.CreateColumn(capacity);
        }
    }

    public Archetype Archetype { get; }

    /// <summary>The chunk's place in its world's list of chunks.</summary>
    public int Id { get; }

    /// <summary>The rows of the archetype's earlier chunks, which are full whenever this one is in use.</summary>
    public int RowsBefore { get; }

    public Entity[] Entities { get; }

    /// <summary>Indexed by type id; only the archetype's types have an entry.</summary>
    public Array[] Columns { get; }

    public int Count { get; set; }

    /// <summary>
    /// The <see cref="World.StructureVersion"/> at which a row last came in, or an <see cref="IWatched"/> component
    /// was last handed out for writing.
    /// </summary>
    public long TouchedAt { get; set; }

    public Place LastRow => new(Id, Count - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[]? Find<T>()
        where T : struct
    {
        var columns = Columns;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)columns.Length ? Unsafe.As<T[]?>(columns[key]) : null;
    }

    /// <summary>
    /// How a row leaves for the archetype that differs from this one in having, or in lacking, the type.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Toggling<T>()
        where T : struct
    {
        var moves = _moves;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)moves.Length && moves[key] is { } known ? known : Plan(key, Archetype.Toggle<T>());
    }

    private Move Plan(int key, Archetype target)
    {
        Array.Resize(ref _moves, Math.Max(_moves.Length, key + 1));
        var move = new Move(this, target, key);
        _moves[key] = move;
        return move;
    }
}
