namespace RetroEngine.Lua;

/// <summary>Puts the API into a sandbox in which no script has run yet.</summary>
internal static class ApiInstaller
{
    public static void Install(ApiTable api, ScriptHost host)
    {
        var sandbox = host.Sandbox;
        foreach (var module in api.Modules)
        {
            PushTableOf(host, module.Name);
            foreach (var entry in module.Entries)
            {
                if (entry.Function is { } function)
                {
                    sandbox.Define(entry.Name, Bind(host, module, entry, function));
                }
            }

            sandbox.Main.Pop();
        }

        sandbox.Prelude.PushHost();
        EngineSupport.Define(host);
        sandbox.Main.Pop();
        sandbox.Prelude.Run("engine");
    }

    private static HostFunction Bind(ScriptHost host, ApiModule module, ApiEntry entry, ApiFunction function)
    {
        if (host.Runtime.IsInspecting && !entry.IsPure)
        {
            return _ => throw new ScriptException("the game is not running");
        }

        if (host.ModId is not null && entry.IsGameOnly)
        {
            return _ => throw new ScriptException(
                $"a mod cannot call {module.Prefix}{entry.Name}; only the game's scripts may");
        }

        return lua =>
        {
            if (entry.Cost > 0)
            {
                host.Sandbox.Spend(entry.Cost);
            }

            return function(new ScriptCall(host, lua, entry.Name));
        };
    }

    private static void PushTableOf(ScriptHost host, string module)
    {
        var lua = host.Sandbox.Main;
        lua.PushReference(module switch
        {
            ApiTable.NodeClass => host.Nodes.Methods,
            ApiTable.VectorClass => host.Vectors.Methods,
            _ => host.Sandbox.Prelude.SharedGlobals,
        });
        if (module is ApiTable.Globals or ApiTable.NodeClass or ApiTable.VectorClass)
        {
            return;
        }

        if (lua.Get(-1, module) == LuaType.Nil)
        {
            lua.Pop();
            lua.PushTable();
            lua.PushCopy(-1);
            lua.Set(-3, module);
        }

        lua.Remove(-2);
    }
}
