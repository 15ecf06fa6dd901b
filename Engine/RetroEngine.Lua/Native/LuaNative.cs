using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>The part of Lua's C API that the engine uses, from the native library that KeraLua ships.</summary>
/// <remarks>
/// A Lua error is a longjmp, which must never cross a managed frame. So nothing here runs a metamethod or raises an
/// error unless it catches it too, and <see cref="Heap"/> never refuses memory to managed code. Functions that cannot
/// allocate, and so cannot call back, skip the garbage collector's transition.
/// </remarks>
internal static unsafe partial class LuaNative
{
    public const int RegistryIndex = -1_001_000;
    public const int CountHookMask = 8;
    public const int FullCollection = 2;

    private const string Library = "lua54";

    private static readonly nint Module = NativeLibrary.Load(Library, typeof(LuaNative).Assembly, null);

    /// <summary>
    /// Lua's own lua_error. Installed as a hook, it raises an error with no managed frame on the stack.
    /// </summary>
    public static nint ErrorFunction { get; } = Export("lua_error");

    public static nint Export(string name) => NativeLibrary.GetExport(Module, name);

    /// <summary>The refusal of a library whose structures are not laid out as the engine expects.</summary>
    public static NotSupportedException WrongLibrary() =>
        new("scripts need the 64-bit Lua 5.4 library that the engine ships with");

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_gettop(nint state);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_pushvalue(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_rotate(nint state, int index, int places);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_absindex(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_xmove(nint state, nint to, int count);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_type(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_isinteger(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_toboolean(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial double lua_tonumberx(nint state, int index, int* isNumber);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial long lua_tointegerx(nint state, int index, int* isInteger);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void* lua_touserdata(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial nint lua_topointer(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial nint lua_tothread(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial nint lua_tocfunction(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial ulong lua_rawlen(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_rawequal(nint state, int first, int second);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_pushnil(nint state);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_pushinteger(nint state, long value);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_pushboolean(nint state, int value);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_pushthread(nint state);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_rawget(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_rawgeti(nint state, int index, long key);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_next(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_getmetatable(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_setmetatable(nint state, int index);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial int lua_status(nint state);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_sethook(nint state, nint hook, int mask, int count);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial nint lua_gethook(nint state);

    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial void lua_settop(nint state, int index);

    // Only ever given strings: for a number it would allocate.
    [LibraryImport(Library)]
    [SuppressGCTransition]
    public static partial byte* lua_tolstring(nint state, int index, nuint* length);

    [LibraryImport(Library)]
    public static partial int lua_checkstack(nint state, int slots);

    [LibraryImport(Library)]
    public static partial byte* lua_pushlstring(nint state, byte* text, nuint length);

    [LibraryImport(Library)]
    public static partial void lua_pushcclosure(nint state, nint function, int upvalues);

    [LibraryImport(Library)]
    public static partial void lua_createtable(nint state, int items, int fields);

    [LibraryImport(Library)]
    public static partial void* lua_newuserdatauv(nint state, nuint size, int values);

    [LibraryImport(Library)]
    public static partial nint lua_newthread(nint state);

    [LibraryImport(Library)]
    public static partial void lua_rawset(nint state, int index);

    [LibraryImport(Library)]
    public static partial void lua_rawseti(nint state, int index, long key);

    [LibraryImport(Library)]
    public static partial void lua_toclose(nint state, int index);

    [LibraryImport(Library)]
    public static partial byte* lua_setupvalue(nint state, int function, int number);

    [LibraryImport(Library)]
    public static partial int lua_getstack(nint state, int level, DebugRecord* record);

    [LibraryImport(Library)]
    public static partial int lua_getinfo(nint state, byte* what, DebugRecord* record);

    [LibraryImport(Library)]
    public static partial int lua_pcallk(nint state, int arguments, int results, int handler, nint key, nint then);

    [LibraryImport(Library)]
    public static partial int lua_resume(nint state, nint from, int arguments, int* results);

    [LibraryImport(Library)]
    public static partial int lua_gc(nint state, int what);

    [LibraryImport(Library)]
    public static partial void lua_close(nint state);

    [LibraryImport(Library)]
    public static partial int luaL_ref(nint state, int table);

    [LibraryImport(Library)]
    public static partial void luaL_unref(nint state, int table, int reference);

    [LibraryImport(Library)]
    public static partial int luaL_loadbufferx(nint state, byte* text, nuint length, byte* name, byte* mode);

    [LibraryImport(Library)]
    public static partial nint lua_newstate(
        delegate* unmanaged<Heap*, void*, nuint, nuint, void*> allocate, Heap* heap);
}
