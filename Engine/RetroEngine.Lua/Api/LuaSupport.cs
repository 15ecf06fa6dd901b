namespace RetroEngine.Lua;

/// <summary>What engine.lua needs of the engine, and scripts never see.</summary>
internal static class LuaSupport
{
    /// <summary>Defines the values in the table on top of the stack.</summary>
    public static void Define(ScriptHost host)
    {
        var (sandbox, main) = (host.Sandbox, host.Sandbox.Main);
        Share("node_methods", host.Nodes.Methods);
        Share("wake_token", host.Runner.WakeToken);
        Share("modules", host.Modules.Loaded);
        TweenApi.DefineSupport(host);
        sandbox.Define(
            "module_path", lua => lua.Return(host.Modules.PathOf(new ScriptCall(host, lua, "require").Name(1))));
        sandbox.Define("compile_module", lua =>
        {
            host.Modules.Compile(lua, new ScriptCall(host, lua, "require").Text(1));
            return 1;
        });
        sandbox.Define("sleep", lua =>
        {
            var call = new ScriptCall(host, lua, "wait");
            host.Runner.Sleep(lua, call.Number(1, 0));
            return 0;
        });

        void Share(string name, int reference)
        {
            main.PushReference(reference);
            main.Set(-2, name);
        }
    }
}
