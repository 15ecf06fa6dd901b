using System.Runtime.CompilerServices;
using System.Text;
using static RetroEngine.Lua.LuaNative;

namespace RetroEngine.Lua;

/// <summary>
/// The value stack of one Lua thread. All access is raw: no metamethod runs, and no Lua error is raised.
/// </summary>
/// <remarks>
/// Calls that may allocate are not inlined: each would add a transition frame to its caller's fast path.
/// </remarks>
internal readonly unsafe record struct LuaStack(nint State)
{
    public int Top => lua_gettop(State);

    /// <summary>
    /// The heap of the state that this thread belongs to. Every thread inherits it in its extra space.
    /// </summary>
    public Heap* Heap => ((Heap**)State)[-1];

    /// <summary>The whole number that the running C closure holds as its first upvalue.</summary>
    public long ClosureNumber => StackSlot.FunctionOf(State)->FirstUpvalue->Integer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LuaType TypeOf(int index)
    {
        var slot = StackSlot.At(State, index);
        return slot != null ? slot->Type : (LuaType)lua_type(State, index);
    }

    public string TypeName(int index) => TypeOf(index) switch
    {
        LuaType.None => "no value",
        LuaType.LightUserData => "userdata",
        var type => type.ToString().ToLowerInvariant(),
    };

    public bool IsNil(int index) => TypeOf(index) <= LuaType.Nil;

    public bool IsInteger(int index) => lua_isinteger(State, index) != 0;

    public bool AreSame(int first, int second) => lua_rawequal(State, first, second) != 0;

    public int Absolute(int index) => lua_absindex(State, index);

    public bool ToBoolean(int index) => lua_toboolean(State, index) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ToNumber(int index)
    {
        var slot = StackSlot.At(State, index);
        return slot != null && slot->Tag == StackSlot.FloatTag ? slot->Float : lua_tonumberx(State, index, null);
    }

    public long ToInteger(int index) => lua_tointegerx(State, index, null);

    public bool TryNumber(int index, out double value)
    {
        int isNumber;
        value = lua_tonumberx(State, index, &isNumber);
        return isNumber != 0;
    }

    public bool TryInteger(int index, out long value)
    {
        int isInteger;
        value = lua_tointegerx(State, index, &isInteger);
        return isInteger != 0;
    }

    /// <summary>What tells a table, function, thread or short string from all others while it lives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nint Identity(int index)
    {
        var slot = StackSlot.At(State, index);
        return slot != null && slot->Tag is StackSlot.TableTag or StackSlot.ShortStringTag
            ? (nint)slot->Object
            : lua_topointer(State, index);
    }

    public LuaStack ToThread(int index) => new(lua_tothread(State, index));

    /// <summary>A string's bytes, good while it is on the stack; empty for any other type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ToBytes(int index)
    {
        var slot = StackSlot.At(State, index);
        if (slot != null && slot->Tag == StackSlot.ShortStringTag)
        {
            return slot->ShortString;
        }

        if (TypeOf(index) != LuaType.String)
        {
            return default;
        }

        nuint length;
        byte* text = lua_tolstring(State, index, &length);
        return new ReadOnlySpan<byte>(text, (int)length);
    }

    /// <summary>The length of a string, table or userdata.</summary>
    public long Length(int index) => (long)lua_rawlen(State, index);

    /// <summary>
    /// The userdata at an index, if it was made as a <typeparamref name="T"/>; else a null reference.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T ToUserData<T>(int index)
        where T : unmanaged, IUserData
    {
        var slot = StackSlot.At(State, index);
        bool isAtHand = slot != null && slot->Tag == StackSlot.UserDataTag;
        long* block = (long*)(isAtHand ? slot->UserData : lua_touserdata(State, index));
        return ref *(T*)(block != null && *block == T.Tag ? block + 1 : null);
    }

    public void PushUserData<T>(in T value)
        where T : unmanaged, IUserData
    {
        long* block = (long*)lua_newuserdatauv(State, (nuint)(sizeof(long) + sizeof(T)), 0);
        *block = T.Tag;
        *(T*)(block + 1) = value;
    }

    public void PushUserData<T>(in T value, int metatable)
        where T : unmanaged, IUserData
    {
        PushUserData(value);
        PushReference(metatable);
        SetMetatable(-2);
    }

    public void PushNil() => lua_pushnil(State);

    public void Push(bool value) => lua_pushboolean(State, value ? 1 : 0);

    public void Push(long value) => lua_pushinteger(State, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(double value)
    {
        var slot = StackSlot.TopOf(State)++;
        slot->Float = value;
        slot->Tag = StackSlot.FloatTag;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Push(ReadOnlySpan<byte> text)
    {
        fixed (byte* start = text)
        {
            lua_pushlstring(State, start, (nuint)text.Length);
        }
    }

    public void Push(ReadOnlySpan<char> text)
    {
        const int MaxStackBytes = 512;
        int room = Encoding.UTF8.GetMaxByteCount(text.Length);
        Span<byte> bytes = room <= MaxStackBytes ? stackalloc byte[MaxStackBytes] : new byte[room];
        Push(bytes[..Encoding.UTF8.GetBytes(text, bytes)]);
    }

    public void PushList(IReadOnlyList<string> texts)
    {
        PushTable(texts.Count);
        for (int i = 0; i < texts.Count; i++)
        {
            Push(texts[i]);
            Set(-2, i + 1);
        }
    }

    public void PushCopy(int index) => lua_pushvalue(State, index);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void PushTable(int items = 0, int fields = 0) => lua_createtable(State, items, fields);

    /// <summary>Pushes a C function that owns the values on top of the stack as its upvalues.</summary>
    public void PushClosure(nint function, int upvalues) => lua_pushcclosure(State, function, upvalues);

    /// <summary>Pushes another thread of the same state.</summary>
    public void PushThread(LuaStack thread)
    {
        thread.Reserve(1);
        _ = lua_pushthread(thread.State);
        thread.MoveTo(this, 1);
    }

    public LuaStack PushNewThread() => new(lua_newthread(State));

    /// <summary>Drops the values above an index, or fills up to it with nil.</summary>
    public void SetTop(int index) => lua_settop(State, index);

    public void Pop(int count = 1) => lua_settop(State, -count - 1);

    /// <summary>Moves the top value down to an index.</summary>
    public void Insert(int index) => lua_rotate(State, index, 1);

    public void Remove(int index)
    {
        lua_rotate(State, index, -1);
        Pop();
    }

    public void MoveTo(LuaStack other, int count) => lua_xmove(State, other.State, count);

    /// <summary>Makes room for more values than the twenty that every call has.</summary>
    public void Reserve(int slots)
    {
        if (!TryReserve(slots))
        {
            throw new ScriptException("stack overflow");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryReserve(int slots) => lua_checkstack(State, slots) != 0;

    /// <summary>Replaces the key on top with its value in a table.</summary>
    public LuaType Get(int table) => (LuaType)lua_rawget(State, table);

    public LuaType Get(int table, long key) => (LuaType)lua_rawgeti(State, table, key);

    public LuaType Get(int table, string key)
    {
        table = Absolute(table);
        Push(key);
        return Get(table);
    }

    /// <summary>Pops a value and, under it, a key that is neither nil nor NaN, into a table.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Set(int table) => lua_rawset(State, table);

    public void Set(int table, long key) => lua_rawseti(State, table, key);

    public void Set(int table, string key)
    {
        table = Absolute(table);
        Push(key);
        Insert(-2);
        Set(table);
    }

    /// <summary>Replaces the key on top with the next key and value, or pops it at the table's end.</summary>
    public bool Next(int table) => lua_next(State, table) != 0;

    public bool TryPushMetatable(int index) => lua_getmetatable(State, index) != 0;

    public void SetMetatable(int index) => _ = lua_setmetatable(State, index);

    /// <summary>Pops the table that a loaded chunk is to use for its globals.</summary>
    public void SetGlobalsOf(int chunk) => lua_setupvalue(State, chunk, 1);

    /// <summary>Pops a value and keeps it alive until <see cref="Release"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Keep() => luaL_ref(State, RegistryIndex);

    /// <summary>Makes an empty table, and keeps it.</summary>
    public int KeepNewTable()
    {
        PushTable();
        return Keep();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Release(int reference) => luaL_unref(State, RegistryIndex, reference);

    /// <summary>Lets go of a kept value, but leaves the reference to be released later.</summary>
    public void Empty(int reference)
    {
        Push(false);
        Set(RegistryIndex, reference);
    }

    /// <summary>Removes every key of a kept table.</summary>
    public void ClearKept(int reference)
    {
        PushReference(reference);
        int table = Top;
        PushNil();
        while (Next(table))
        {
            Pop();
            PushCopy(-1);
            PushNil();
            Set(table);
        }

        Pop();
    }

    public void PushReference(int reference) => _ = lua_rawgeti(State, RegistryIndex, reference);

    /// <summary>Compiles source text and pushes the function, or else the error's message.</summary>
    public bool TryCompile(ReadOnlySpan<byte> source, string file)
    {
        fixed (byte* text = source, name = Encoding.UTF8.GetBytes($"@{file}\0"), mode = "t\0"u8)
        {
            return luaL_loadbufferx(State, text, (nuint)source.Length, name, mode) == 0;
        }
    }
}
