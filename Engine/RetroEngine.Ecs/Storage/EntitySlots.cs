using System.Runtime.CompilerServices;

namespace RetroEngine.Ecs;

/// <summary>Hands out entity handles and knows where each entity's row is.</summary>
internal struct EntitySlots()
{
    private Slot[] _slots = new Slot[64];
    private int _used;
    private int _firstFree = -1;

    public readonly ref Slot this[int index] => ref _slots[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsAlive(Entity entity) =>
        (uint)entity.Index < (uint)_used && _slots[entity.Index].Version == entity.Version;

    public readonly Entity EntityAt(int index) =>
        (uint)index < (uint)_used && _slots[index].Version > 0 ? new Entity(index, _slots[index].Version) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entity Take()
    {
        int index = _firstFree;
        if (index >= 0)
        {
            _firstFree = _slots[index].Row;
        }
        else
        {
            index = _used++;
            if (index == _slots.Length)
            {
                Array.Resize(ref _slots, index * 2);
            }
        }

        ref var slot = ref _slots[index];
        slot.Version = 1 - slot.Version;
        return new Entity(index, slot.Version);
    }

    public void Free(int index)
    {
        ref var slot = ref _slots[index];
        slot.Version = -slot.Version;

        // A slot whose versions have run out is retired, so that no handle is ever issued twice.
        if (slot.Version != -int.MaxValue)
        {
            slot.Row = _firstFree;
            _firstFree = index;
        }
    }

    /// <summary>While a slot is free, its version is negated and its row is the next free slot.</summary>
    internal struct Slot
    {
        public int Version;
        public int Chunk;
        public int Row;
    }
}
