namespace RetroEngine.Lua;

/// <summary>What the prelude cannot do in Lua.</summary>
internal static class LibrarySupport
{
    private const int LineCost = 2000;
    private const int PrintedByteCost = 16;
    private const int MaxLineLength = 64 * 1024;

    /// <summary>Defines the functions in the table on top of the stack.</summary>
    public static void Define(Sandbox sandbox, Action<string> print)
    {
        sandbox.Define("charge", lua =>
        {
            sandbox.Meter.Charge((long)Math.Min(lua.ToNumber(1), long.MaxValue / 2));
            return 0;
        });
        sandbox.Define("collect", _ =>
        {
            sandbox.Meter.CollectGarbage();
            return 0;
        });
        sandbox.Share("weak_keys", sandbox.Collector.WeakKeysMetatable);
        sandbox.Share("weak_tables", sandbox.Collector.WeakTables);
        sandbox.Define("rewrite_powers", lua =>
        {
            lua.Push(PowerRewriter.Rewrite(lua.ToBytes(1).ToArray()));
            return 1;
        });
        sandbox.Define("write_line", lua =>
        {
            sandbox.Spend(LineCost + Math.Min(lua.Length(1), MaxLineLength) * PrintedByteCost);
            print(ScriptText.Printable(lua.ToBytes(1), MaxLineLength));
            return 0;
        });

        // A stopped script gets no results from any engine function, so this one tells whether it may still run.
        sandbox.Define("may_run", lua => lua.Return(true));
        sandbox.Define("was_cut_off", WasCutOff);
        sandbox.Define("raw_metatable", lua => lua.TryPushMetatable(1) ? 1 : lua.ReturnNil());
        sandbox.Define("address", lua => lua.Return((long)(uint)lua.Identity(1)));
        sandbox.Define("to_closure", ToClosure);
        sandbox.Define("running_script", lua => lua.Return(sandbox.Meter.Current?.File));
        sandbox.Define("watch_garbage", _ =>
        {
            sandbox.HasNewFinalizers = true;
            return 0;
        });
    }

    private static int WasCutOff(LuaStack lua) =>
        lua.Return(lua.TypeOf(1) == LuaType.Thread && Sandbox.WasCutOff(lua.ToThread(1)));

    // A bare C function hashes by its address in the library, which moves from run to run; a closure is on the heap.
    private static int ToClosure(LuaStack lua)
    {
        nint function = LuaNative.lua_tocfunction(lua.State, 1);
        if (function != 0 && function == lua.Identity(1))
        {
            lua.PushNil();
            lua.PushClosure(function, 1);
        }

        return 1;
    }
}
