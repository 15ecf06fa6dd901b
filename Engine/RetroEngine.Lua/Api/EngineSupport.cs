namespace RetroEngine.Lua;

/// <summary>What engine.lua needs of the engine, and scripts never see.</summary>
internal static class EngineSupport
{
    /// <summary>Defines the values in the table on top of the stack.</summary>
    public static void Define(ScriptHost host)
    {
        var sandbox = host.Sandbox;
        sandbox.Share("node_methods", host.Nodes.Methods);
        sandbox.Share("wake_token", host.Runner.Waits.WakeToken);
        sandbox.Share("modules", host.Modules.Loaded);
        TweenApi.DefineSupport(host);
        Define(host, "module_path", "require", call => call.Return(host.Modules.PathOf(call.Name(1))));
        Define(host, "data_of_mod", "require", call => host.Modules.TryPushDataOfMod(call.Lua, call.Text(1)) ? 1 : 0);
        Define(host, "compile_module", "require", call =>
        {
            host.Modules.Compile(call.Lua, call.Text(1));
            return 2;
        });
        Define(host, "sleep", "wait", call =>
        {
            host.Runner.Sleep(call.Lua, call.Number(1, 0));
            return 0;
        });
    }

    /// <summary>Defines a function under a key; messages call it by the name of the one that scripts see.</summary>
    public static void Define(ScriptHost host, string key, string name, ApiFunction function) =>
        host.Sandbox.Define(key, lua => function(new ScriptCall(host, lua, name)));
}
