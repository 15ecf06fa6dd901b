using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>A fixed number of rows of one archetype, with an array for each component type.</summary>
internal sealed class ChunkStorage
{
    public ChunkStorage(Archetype archetype, int id, int capacity)
    {
        Archetype = archetype;
        Id = id;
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

    public Entity[] Entities { get; }

    /// <summary>Indexed by type id; only the archetype's types have an entry.</summary>
    public Array[] Columns { get; }

    public int Count { get; set; }

    public Place LastRow => new(Id, Count - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[]? Find<T>()
        where T : struct
    {
        var columns = Columns;
        int key = ComponentType<T>.Key;
        return (uint)key < (uint)columns.Length ? Unsafe.As<T[]?>(columns[key]) : null;
    }
}
