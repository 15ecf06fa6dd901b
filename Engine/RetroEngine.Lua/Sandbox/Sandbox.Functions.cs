using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

// Calls from Lua into the engine.
internal sealed unsafe partial class Sandbox
{
    private const int CallCost = 8;
    private const int ErrorCost = 4000;

    private readonly List<HostFunction> _functions = [];
    private LuaStack _caller;

    private LuaStack CallerOrMain => _caller.State == 0 ? Main : _caller;

    public void PushFunction(LuaStack lua, HostFunction function)
    {
        lua.Push(_functions.Count);
        _functions.Add(function);
        lua.PushClosure((nint)(delegate* unmanaged<nint, int>)&OnCall, 1);
    }

    /// <summary>Puts a function into the table on top of the main stack.</summary>
    public void Define(string name, HostFunction function)
    {
        PushFunction(Main, function);
        Main.Set(-2, name);
    }

    /// <summary>Puts a kept value into the table on top of the main stack.</summary>
    public void Share(string name, int reference)
    {
        Main.PushReference(reference);
        Main.Set(-2, name);
    }

    /// <summary>Pushes a new metatable on the main stack. Scripts that ask for it get only its name.</summary>
    public void PushSealedMetatable(string name)
    {
        Main.PushTable();
        Main.Push(name);
        Main.Set(-2, "__metatable");
    }

    /// <summary>Charges for work that is about to be done, and throws if the script may not do it.</summary>
    public void Spend(long work)
    {
        Meter.Charge(work);
        if (!Meter.Permits(CallerOrMain))
        {
            throw new ScriptException("the script was stopped");
        }
    }

    /// <summary>Stops the running script for good, as if it had overrun its budget.</summary>
    public ScriptException Halt(string reason)
    {
        if (Meter.Current is { } account)
        {
            Meter.Stop(account, CallerOrMain, reason);
        }

        return new ScriptException(reason);
    }

    [UnmanagedCallersOnly]
    private static int OnCall(nint state)
    {
        var lua = new LuaStack(state);
        return Of(lua).Dispatch(lua);
    }

    private int Dispatch(LuaStack lua)
    {
        bool wasInHost = _heap->InHost;
        var outerCaller = _caller;
        _heap->InHost = true;
        _heap->Work += CallCost;
        _caller = lua;
        var function = _functions[(int)lua.ClosureNumber];
        int results = 0;
        try
        {
            if (Meter.Permits(lua))
            {
                results = function(lua);
            }
        }
        catch (Exception exception)
        {
            // No exception may unwind through Lua's C frames, whatever its type.
            Meter.Charge(ErrorCost);
            RaiseOnReturn(lua, exception);
        }

        if (!Meter.Permits(lua))
        {
            CutOff(lua);
        }

        _caller = outerCaller;
        _heap->InHost = wasInHost;
        return results;
    }

    // Lua closes a to-be-closed value after the function has returned, and closing this one raises the error.
    private void RaiseOnReturn(LuaStack lua, Exception exception)
    {
        string message = exception switch
        {
            ContentException { Faults: [{ Location.File: "" } fault, ..] } => fault.Message,
            ContentException { Faults: [var fault, ..] } => fault.ToString(),
            _ => exception.Message,
        };
        lua.SetTop(0);
        lua.PushTable(1);
        lua.Push(CallStack.Where(lua) is { } where ? $"{where.File}:{where.Line}: {message}" : message);
        lua.Set(1, 1);
        lua.PushReference(Prelude.RaiseOnClose);
        lua.SetMetatable(1);
        LuaNative.lua_toclose(lua.State, 1);
    }
}
