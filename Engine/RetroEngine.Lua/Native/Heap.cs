using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>The allocator of one Lua state. It caps memory, charges for it, and makes table order repeatable.</summary>
/// <remarks>
/// The order of <c>next</c> follows from the hashes of the keys: a seeded hash for strings, and the low 32 bits of the
/// address for tables, functions, userdata and threads. So the seed is fixed, and small blocks, which all such objects
/// are, come from an arena whose addresses depend only on what the state has allocated before.
/// </remarks>
internal unsafe struct Heap
{
    private const int AllocationCost = 4;
    private const int BytesPerInstruction = 32;
    private const int Grain = 16;
    private const int MaxSmallBlock = 512;

    // A closure with all of its 255 upvalues.
    private const int MaxObjectSize = 2080;

    private const uint StringSeed = 0x5EED_1234;
    private const int SeedOffsetInGlobalState = 96;

    /// <summary>Instructions run so far, with all other work counted as instructions.</summary>
    public long Work;

    public long Bytes;

    /// <summary>Whether a string has been made that takes a noticeable time to compare.</summary>
    public bool HasLargeStrings;

    /// <summary>Whether managed code is running, to which no request may be refused.</summary>
    public bool InHost;

    /// <summary>Whether a request has passed the ceiling.</summary>
    public bool Overflowed;

    /// <summary>A handle to the <see cref="Sandbox"/>.</summary>
    public nint Owner;

    private long _ceiling;
    private byte* _arena;
    private nuint _arenaSize;
    private nuint _arenaUsed;
    private int _stateSize;
    private bool _isSeeded;
    private fixed long _freeBlocks[MaxObjectSize / Grain + 1];

    /// <summary>The words of the first block, in which Lua keeps the main thread and its global state.</summary>
    public readonly Span<nint> StateWords => new(_arena, _stateSize / sizeof(nint));

    public static Heap* Create(long ceiling)
    {
        var heap = (Heap*)NativeMemory.AllocZeroed((nuint)sizeof(Heap));
        heap->_ceiling = ceiling;
        heap->_arenaSize = (nuint)ceiling;
        heap->_arena = (byte*)AddressSpace.Map(heap->_arenaSize);
        heap->InHost = true;
        return heap;
    }

    public static void Destroy(Heap* heap)
    {
        AddressSpace.Unmap((nint)heap->_arena, heap->_arenaSize);
        NativeMemory.Free(heap);
    }

    /// <summary>Opens a state on a heap.</summary>
    public static LuaStack Open(Heap* heap)
    {
        nint state = LuaNative.lua_newstate(&Reallocate, heap);
        if (!heap->_isSeeded)
        {
            throw LuaNative.WrongLibrary();
        }

        ((Heap**)state)[-1] = heap;
        return new LuaStack(state);
    }

    /// <summary>Lua's lua_Alloc. For a new block, <paramref name="oldSize"/> is the type of the object.</summary>
    [UnmanagedCallersOnly]
    private static void* Reallocate(Heap* heap, void* block, nuint oldSize, nuint size)
    {
        if (size == 0)
        {
            heap->Free(block, oldSize);
            return null;
        }

        if (block == null)
        {
            return heap->Allocate(size, 0, (LuaType)oldSize);
        }

        void* fresh = heap->Allocate(size, oldSize, LuaType.None);
        if (fresh != null)
        {
            NativeMemory.Copy(block, fresh, Math.Min(size, oldSize));
            heap->Free(block, oldSize);
        }

        return fresh;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void* Allocate(nuint size, nuint oldSize, LuaType type)
    {
        if (size > oldSize && size - oldSize > (nuint)Math.Max(0, _ceiling - Bytes) && !MayOverflow())
        {
            return null;
        }

        bool isSmall = size <= MaxSmallBlock || (type >= LuaType.Table && size <= MaxObjectSize);
        void* block = isSmall ? AllocateSmall(size) : AllocateLarge(size, type);
        if (block != null)
        {
            Bytes += (long)size;
            Work += AllocationCost + (long)(size / BytesPerInstruction);
        }

        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void* AllocateSmall(nuint size)
    {
        nuint grains = (size + Grain - 1) / Grain;
        long* block = (long*)_freeBlocks[grains];
        if (block == null)
        {
            return GrowArena(size, grains * Grain);
        }

        _freeBlocks[grains] = *block;
        return block;
    }

    private void* GrowArena(nuint size, nuint rounded)
    {
        if (_arenaUsed + rounded > _arenaSize)
        {
            return MayOverflow() ? AllocateLarge(size, LuaType.None) : null;
        }

        if (_arenaUsed == 0)
        {
            _stateSize = (int)size;
        }
        else if (!_isSeeded)
        {
            FixSeed();
        }

        _arenaUsed += rounded;
        return _arena + _arenaUsed - rounded;
    }

    private void* AllocateLarge(nuint size, LuaType type)
    {
        HasLargeStrings |= type == LuaType.String;
        try
        {
            return NativeMemory.Alloc(size);
        }
        catch (OutOfMemoryException)
        {
            Overflowed = true;
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Free(void* block, nuint size)
    {
        if ((nuint)((byte*)block - _arena) < _arenaSize)
        {
            nuint grains = (size + Grain - 1) / Grain;
            *(long*)block = _freeBlocks[grains];
            _freeBlocks[grains] = (long)block;
            Bytes -= (long)size;
        }
        else if (block != null)
        {
            FreeLarge(block, size);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FreeLarge(void* block, nuint size)
    {
        NativeMemory.Free(block);
        Bytes -= (long)size;
    }

    private bool MayOverflow()
    {
        Overflowed = true;
        return InHost;
    }

    // Lua 5.4 takes its seed from the clock and has no call to set it. By its second allocation it has stored the seed
    // but hashed nothing. The global state lies in the first block, and its second word is this heap's address.
    private void FixSeed()
    {
        int second = StateWords.IndexOf((nint)Unsafe.AsPointer(ref this));
        if (second > 0 && sizeof(nint) == sizeof(long))
        {
            *(uint*)(_arena + (second - 1) * sizeof(nint) + SeedOffsetInGlobalState) = StringSeed;
            _isSeeded = true;
        }
    }
}
