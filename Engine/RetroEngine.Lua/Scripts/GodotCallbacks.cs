namespace RetroEngine.Lua;

/// <summary>Points out a callback that is named as in Godot, since the script would silently do nothing.</summary>
internal static class GodotCallbacks
{
    private static readonly (string Theirs, string Ours)[] Names =
        [("_ready", "ready"), ("_process", "update"), ("_physics_process", "update"), ("_exit_tree", "exit")];

    public static void WarnOfAny(ScriptProgram program, LuaStack lua)
    {
        foreach (var (theirs, ours) in Names)
        {
            if (Defines(program, lua, theirs) && !Defines(program, lua, ours))
            {
                string message = $"the engine never calls '{theirs}'; name the function '{ours}'";
                var file = new SourceLocation(program.Account.File);
                program.Host.App.Log.Report(new Fault(file, message, FaultSeverity.Warning));
            }
        }
    }

    private static bool Defines(ScriptProgram program, LuaStack lua, string name)
    {
        int top = lua.Top;
        bool isDefined = program.TryPushFunction(lua, name);
        lua.SetTop(top);
        return isDefined;
    }
}
