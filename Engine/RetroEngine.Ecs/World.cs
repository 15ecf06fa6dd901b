using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Holds entities and their components; one thread at a time may use it.</summary>
/// <remarks>
/// A null or stale handle throws <see cref="InvalidOperationException"/> from all but <see cref="IsAlive"/>. So does a
/// structural change inside a query: creating or destroying an entity, or adding or removing a component.
/// </remarks>
public sealed partial class World
{
    private readonly ArchetypeTable _archetypes;
    private EntitySlots _slots = new();
    private ColumnIndex _columns = new();

    /// <summary>Makes an empty world.</summary>
    public World() => _archetypes = new ArchetypeTable(chunk => _columns.Add(chunk));

    /// <summary>The number of living entities.</summary>
    public int Count { get; private set; }

    /// <summary>Rises whenever an entity is created or destroyed, or gains or loses a component.</summary>
    internal long StructureVersion { get; private set; }

    /// <summary>Whether a query is running, during which structural changes throw.</summary>
    internal bool IsIterating => OpenQueries > 0;

    internal int OpenQueries { get; set; }

    /// <summary>Whether the handle names an entity that has not been destroyed.</summary>
    public bool IsAlive(Entity entity) => _slots.IsAlive(entity);

    /// <summary>The living entity with this <see cref="Entity.Index"/>, or the null handle.</summary>
    internal Entity EntityAt(int index) => _slots.EntityAt(index);

    /// <summary>Creates an entity without components.</summary>
    public Entity Create()
    {
        BeginChange("create an entity");
        return Spawn(_archetypes.Root, out _);
    }

    /// <summary>Destroys an entity; its handle is stale from then on.</summary>
    public void Destroy(Entity entity)
    {
        var place = _slots.Require(entity).Place;
        BeginChange("destroy an entity");
        var chunk = _archetypes.ChunkAt(place.Chunk);
        chunk.TouchedAt = StructureVersion;
        var last = chunk.Archetype.Shrink();
        var filler = last.Entities.At(last.Count);
        chunk.Entities.At(place.Row) = filler;
        _slots[filler.Index].Place = place;
        foreach (var type in chunk.Archetype.Types)
        {
            var lane = new Lane { Source = chunk.Columns.At(type.Id), Last = last.Columns.At(type.Id) };
            type.Vacate(in lane, place.Row, 0, last.Count);
        }

        _slots.Free(entity.Index);
        Count--;
    }

    /// <summary>Whether the entity has the component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has<T>(Entity entity)
        where T : struct => Find<T>(entity, out _) is not null;

    /// <summary>The entity's component, good until the next structural change; throws if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Get<T>(Entity entity)
        where T : struct
    {
        var column = FindToWrite<T>(entity, out int row) ?? throw Missing(entity, typeof(T));
        return ref column.At(row);
    }

    /// <summary>The entity's component, or a reference for which <see cref="Unsafe.IsNullRef"/> is true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref T GetOrNullRef<T>(Entity entity)
        where T : struct
    {
        var column = FindToWrite<T>(entity, out int row);
        return ref column is null ? ref Unsafe.NullRef<T>() : ref column[row];
    }

    /// <summary>Copies the entity's component, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet<T>(Entity entity, out T component)
        where T : struct
    {
        var column = Find<T>(entity, out int row);
        component = column is null ? default : column[row];
        return column is not null;
    }

    /// <summary>Adds a component, and throws if the entity has one of that type already.</summary>
    public void Add<T>(Entity entity, in T component)
        where T : struct
    {
        ref var slot = ref _slots.Require(entity);
        if (_columns.Find<T>(slot.Place.Chunk) is not null)
        {
            throw EcsErrors.Duplicate(entity, typeof(T));
        }

        BeginChange("add a component");

        // Copied first, because the argument may refer to a row that the move overwrites.
        var value = component;
        var move = _archetypes.ChunkAt(slot.Place.Chunk).Toggling<T>();
        int row = move.Run(entity, ref slot.Place, _slots, StructureVersion);
        Unsafe.As<T[]>(move.Added!).At(row) = value;
    }

    /// <summary>Replaces a component or adds it; replacing is allowed inside a query.</summary>
    public void Set<T>(Entity entity, in T component)
        where T : struct
    {
        if (FindToWrite<T>(entity, out int row) is { } column)
        {
            column[row] = component;
        }
        else
        {
            Add(entity, component);
        }
    }

    /// <summary>Removes a component, and returns whether the entity had it.</summary>
    public bool Remove<T>(Entity entity)
        where T : struct
    {
        ref var slot = ref _slots.Require(entity);
        if (_columns.Find<T>(slot.Place.Chunk) is null)
        {
            return false;
        }

        BeginChange("remove a component");
        _archetypes.ChunkAt(slot.Place.Chunk).Toggling<T>().Run(entity, ref slot.Place, _slots, StructureVersion);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreLast<T>(ChunkStorage chunk, in T component)
        where T : struct =>
        Unsafe.As<T[]>(chunk.Columns.At(ComponentType<T>.Key)).At(chunk.Count - 1) = component;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T[]? Find<T>(Entity entity, out int row)
        where T : struct
    {
        ref var slot = ref _slots.Require(entity);
        row = slot.Place.Row;
        return _columns.Find<T>(slot.Place.Chunk);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T[]? FindToWrite<T>(Entity entity, out int row)
        where T : struct
    {
        var column = Find<T>(entity, out row);
        if (typeof(IWatched).IsAssignableFrom(typeof(T)))
        {
            _archetypes.ChunkAt(_slots[entity.Index].Place.Chunk).TouchedAt = StructureVersion;
        }

        return column;
    }

    private InvalidOperationException Missing(Entity entity, Type type) =>
        EcsErrors.Missing(entity, type, _archetypes.ChunkAt(_slots[entity.Index].Place.Chunk));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginChange(string action)
    {
        if (IsIterating)
        {
            throw EcsErrors.InsideQuery(action);
        }

        StructureVersion++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Entity Spawn(Archetype archetype, out ChunkStorage chunk)
    {
        var entity = _slots.Take();
        chunk = archetype.Append(entity);
        chunk.TouchedAt = StructureVersion;
        _slots[entity.Index].Place = chunk.LastRow;
        Count++;
        return entity;
    }
}
