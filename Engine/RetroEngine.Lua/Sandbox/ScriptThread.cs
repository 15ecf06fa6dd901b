namespace RetroEngine.Lua;

/// <summary>A Lua thread that the engine keeps alive.</summary>
internal readonly record struct ScriptThread(LuaStack Stack, int Reference);
