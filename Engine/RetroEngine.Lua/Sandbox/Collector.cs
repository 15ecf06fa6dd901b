namespace RetroEngine.Lua;

/// <summary>Runs a sandbox's full garbage collections, which are the only ones that clear weak tables.</summary>
/// <remarks>
/// Lua's collector takes quadratic time over a chain of weak keys, and nothing can interrupt it. So it is made to look
/// for a table's mode under a key that no script knows. For one collection, each table that a script has asked to be
/// weak gets a metatable with that key. Weak keys become weak keys and values, with the values held elsewhere, which
/// takes linear time and is what they meant in Lua 5.1.
/// </remarks>
internal sealed unsafe class Collector
{
    private const int BytesCollectedPerInstruction = 32;
    private const int WeakTableCost = 60;
    private const int WeakEntryCost = 4;
    private const int StackRoom = 12;

    private readonly LuaStack _lua;
    private readonly int _weakValues;
    private readonly int _weakKeysAndValues;

    /// <summary>Takes over a state in which no table has a metatable yet.</summary>
    public Collector(LuaStack main)
    {
        _lua = main;

        // The key is random so that it cannot be guessed. No result depends on it.
        string modeKey = Guid.NewGuid().ToString("N");
        WeakKeysMetatable = NewMetatable(modeKey, "k");
        _weakValues = NewMetatable(modeKey, "v");
        _weakKeysAndValues = NewMetatable(modeKey, "kv");
        RenameMode(modeKey);

        main.PushTable();
        main.PushReference(WeakKeysMetatable);
        main.SetMetatable(-2);
        WeakTables = main.Keep();
    }

    /// <summary>Gives Lua's own weak keys to the prelude, whose values never lead to another key.</summary>
    public int WeakKeysMetatable { get; }

    /// <summary>The set of the tables that scripts have given a metatable with <c>__mode</c>.</summary>
    public int WeakTables { get; }

    /// <summary>Collects all garbage, and gives the work that it took.</summary>
    public long CollectAll()
    {
        _lua.Reserve(StackRoom);
        int top = _lua.Top;
        int metatables = top + 1;
        int heldValues = top + 2;
        _lua.PushTable();
        _lua.PushTable();

        long weakWork = WeakenTables(metatables, heldValues);
        long work = Collect();
        RestoreMetatables(metatables);
        _lua.SetTop(top);

        // That spared the weak tables themselves, and the values of the keys that have just gone.
        return weakWork > 0 ? work + weakWork + Collect() : work;
    }

    private long Collect()
    {
        long work = _lua.Heap->Bytes / BytesCollectedPerInstruction;
        _ = LuaNative.lua_gc(_lua.State, LuaNative.FullCollection);
        return work;
    }

    private int NewMetatable(string modeKey, string mode)
    {
        _lua.PushTable();
        _lua.Push(mode);
        _lua.Set(-2, modeKey);
        return _lua.Keep();
    }

    // The global state lists the names of the metamethods, of which these three stand in a row (ltm.h).
    private void RenameMode(string modeKey)
    {
        var words = _lua.Heap->StateWords;
        int first = words.IndexOf([AddressOf("__gc"), AddressOf("__mode"), AddressOf("__len")]);
        if (first < 0)
        {
            throw LuaNative.WrongLibrary();
        }

        words[first + 1] = AddressOf(modeKey);
    }

    private nint AddressOf(string name)
    {
        _lua.Push(name);
        nint address = _lua.Identity(-1);
        _lua.Pop();
        return address;
    }

    private long WeakenTables(int metatables, int heldValues)
    {
        long work = 0;
        _lua.PushReference(WeakTables);
        int set = _lua.Top;
        int table = set + 1;
        for (_lua.PushNil(); _lua.Next(set); _lua.SetTop(table))
        {
            work += WeakTableCost + Weaken(table, metatables, heldValues);
        }

        _lua.Pop();
        return work;
    }

    private long Weaken(int table, int metatables, int heldValues)
    {
        if (!_lua.TryPushMetatable(table) || _lua.Get(-1, "__mode") != LuaType.String)
        {
            return 0;
        }

        var mode = _lua.ToBytes(-1);
        bool hasWeakKeys = mode.SequenceEqual("k"u8);
        bool hasWeakValues = mode.SequenceEqual("v"u8);
        bool hasBoth = mode.SequenceEqual("kv"u8) || mode.SequenceEqual("vk"u8);
        if (!hasWeakKeys && !hasWeakValues && !hasBoth)
        {
            return 0;
        }

        _lua.PushCopy(table);
        _lua.PushCopy(-3);
        _lua.Set(metatables);
        long work = hasWeakKeys ? HoldValues(table, heldValues) : 0;
        _lua.PushReference(hasWeakValues ? _weakValues : _weakKeysAndValues);
        _lua.SetMetatable(table);
        return work;
    }

    private long HoldValues(int table, int heldValues)
    {
        long work = 0;
        long held = _lua.Length(heldValues);
        for (_lua.PushNil(); _lua.Next(table); _lua.Pop())
        {
            work += WeakEntryCost;
            if (_lua.TypeOf(-1) >= LuaType.Table)
            {
                held++;
                _lua.PushCopy(-1);
                _lua.Set(heldValues, held);
            }
        }

        return work;
    }

    private void RestoreMetatables(int metatables)
    {
        int table = _lua.Top + 1;
        int metatable = table + 1;
        for (_lua.PushNil(); _lua.Next(metatables); _lua.SetTop(table))
        {
            // Lua must not see a script's finalizer, for the reason that metatables.lua gives.
            bool hasFinalizer = _lua.Get(metatable, "__gc") != LuaType.Nil;
            if (hasFinalizer)
            {
                _lua.PushNil();
                _lua.Set(metatable, "__gc");
            }

            _lua.PushCopy(metatable);
            _lua.SetMetatable(table);
            if (hasFinalizer)
            {
                _lua.Set(metatable, "__gc");
            }
        }
    }
}
