using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Hands out entity handles and knows where each entity's row is.</summary>
internal struct EntitySlots()
{
    private Slot[] _slots = new Slot[64];
    private int _used;
    private int _firstFree = -1;

    public readonly ref Slot this[int index] => ref _slots.At(index);

    public readonly bool IsAlive(Entity entity) =>
        (uint)entity.Index < (uint)_used && _slots[entity.Index].Version == entity.Version;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref Slot Require(Entity entity)
    {
        if ((uint)entity.Index < (uint)_used)
        {
            ref var slot = ref _slots.At(entity.Index);
            if (slot.Version == entity.Version)
            {
                return ref slot;
            }
        }

        throw EcsErrors.NotAlive(entity);
    }

    public readonly Entity EntityAt(int index) =>
        (uint)index < (uint)_used && _slots[index].Version > 0 ? new Entity(index, _slots[index].Version) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entity Take()
    {
        int index = _firstFree;
        if (index >= 0)
        {
            ref var slot = ref _slots[index];
            _firstFree = slot.Place.Row;
            slot.Version = -slot.Version + 1;
            return new Entity(index, slot.Version);
        }

        if (_used == _slots.Length)
        {
            Grow();
        }

        index = _used++;
        _slots[index].Version = 1;
        return new Entity(index, 1);
    }

    public void Free(int index)
    {
        ref var slot = ref _slots[index];
        slot.Version = -slot.Version;

        // A slot whose versions have run out is retired, so that no handle is ever issued twice.
        if (slot.Version != -int.MaxValue)
        {
            slot.Place = new Place(0, _firstFree);
            _firstFree = index;
        }
    }

    private void Grow()
    {
        // Memory that is not cleared costs nothing until it is used, so growing fourfold only saves copying.
        var grown = GC.AllocateUninitializedArray<Slot>(_used * 4);
        _slots.CopyTo(grown, 0);
        _slots = grown;
    }

    /// <summary>While a slot is free, its version is negated and its row is the next free slot.</summary>
    internal struct Slot
    {
        public int Version;
        public Place Place;
    }
}
