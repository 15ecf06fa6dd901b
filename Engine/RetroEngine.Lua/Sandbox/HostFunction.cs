namespace RetroEngine.Lua;

/// <summary>
/// A function that Lua calls. It finds its arguments on the stack and gives the number of its results.
/// </summary>
internal delegate int HostFunction(LuaStack lua);
