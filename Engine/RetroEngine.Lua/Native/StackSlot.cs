using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>A value on a stack, as 64-bit Lua 5.4 lays it out (lobject.h and lstate.h).</summary>
/// <remarks>
/// Reading arguments in place saves some forty calls into the library for each node that moves itself, which was a
/// tenth of its time. <see cref="Verify"/> compares the layout with what the library itself answers.
/// </remarks>
[StructLayout(LayoutKind.Explicit, Size = 16)]
internal unsafe struct StackSlot
{
    public const byte IntegerTag = 0x03;
    public const byte FloatTag = 0x13;
    public const byte ShortStringTag = 0x44;
    public const byte TableTag = 0x45;
    public const byte UserDataTag = 0x47;

    private const byte TypeMask = 0x0F;
    private const int ShortStringLengthOffset = 11;
    private const int StringTextOffset = 24;
    private const int UserDataOffset = 32;
    private const int UpvaluesOffset = 32;
    private const int ThreadTopOffset = 16;
    private const int ThreadCallOffset = 32;

    [FieldOffset(0)]
    public byte* Object;

    [FieldOffset(0)]
    public long Integer;

    [FieldOffset(0)]
    public double Float;

    [FieldOffset(8)]
    public byte Tag;

    public readonly LuaType Type => (LuaType)(Tag & TypeMask);

    public readonly ReadOnlySpan<byte> ShortString => new(Object + StringTextOffset, Object[ShortStringLengthOffset]);

    /// <summary>The bytes of a userdata that has no user values, as all that scripts can hold are.</summary>
    public readonly void* UserData => Object + UserDataOffset;

    /// <summary>The first upvalue of a C closure.</summary>
    public readonly StackSlot* FirstUpvalue => (StackSlot*)(Object + UpvaluesOffset);

    /// <summary>The running function; its arguments follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StackSlot* FunctionOf(nint state) => **(StackSlot***)(state + ThreadCallOffset);

    /// <summary>The first free slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref StackSlot* TopOf(nint state) => ref *(StackSlot**)(state + ThreadTopOffset);

    /// <summary>The value at a positive index of the stack, or null for any other index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StackSlot* At(nint state, int index) =>
        index > 0 && FunctionOf(state) + index < TopOf(state) ? FunctionOf(state) + index : null;

    /// <summary>Refuses a library that lays its values out in another way. The stack must be empty.</summary>
    public static void Verify(LuaStack lua)
    {
        lua.Push("probe"u8);
        void* block = LuaNative.lua_newuserdatauv(lua.State, sizeof(long), 0);
        LuaNative.lua_pushinteger(lua.State, 7);
        lua.PushClosure(LuaNative.ErrorFunction, 1);
        var first = FunctionOf(lua.State) + 1;
        bool matches = TopOf(lua.State) == first + 3
            && first[0].Tag == ShortStringTag
            && first[0].ShortString.SequenceEqual("probe"u8)
            && first[1].Tag == UserDataTag
            && first[1].UserData == block
            && *first[2].FirstUpvalue is { Tag: IntegerTag, Integer: 7 };
        lua.SetTop(0);
        if (!matches)
        {
            throw LuaNative.WrongLibrary();
        }
    }
}
