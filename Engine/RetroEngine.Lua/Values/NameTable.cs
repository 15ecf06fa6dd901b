using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>Finds a number by a Lua string without reading its letters, as each access to a component needs.</summary>
/// <remarks>Lua keeps one copy of each short string, so its address tells it from all others.</remarks>
internal sealed class NameTable
{
    private const int MaxInternedLength = 40;

    // Addresses in the heap are multiples of 16.
    private const int AlignmentBits = 4;

    // Open addressing, at most a quarter full; an address of 0 marks a free slot.
    private (nint Address, int Number)[] _slots = new (nint, int)[16];
    private int _count;

    /// <summary>Adds a name, and keeps its string alive. A long name is left out.</summary>
    public void Add(LuaStack lua, string name, int number)
    {
        lua.Push(name);
        if (lua.Length(-1) > MaxInternedLength)
        {
            lua.Pop();
            return;
        }

        nint address = lua.Identity(-1);
        lua.Keep();
        _count++;
        if (4 * _count > _slots.Length)
        {
            Grow();
        }

        _slots[SlotOf(address)] = (address, number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(LuaStack lua, int index, out int number)
    {
        (nint found, number) = _slots[SlotOf(lua.Identity(index))];
        return found != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(nint address)
    {
        var slots = _slots;
        int mask = slots.Length - 1;
        int slot = (int)(address >> AlignmentBits) & mask;
        while (slots[slot].Address != address && slots[slot].Address != 0)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private void Grow()
    {
        var old = _slots;
        _slots = new (nint, int)[2 * old.Length];
        foreach (var entry in old.Where(entry => entry.Address != 0))
        {
            _slots[SlotOf(entry.Address)] = entry;
        }
    }
}
