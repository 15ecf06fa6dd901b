namespace RetroEngine.Lua;

/// <summary>A function of the engine's API. It gives the number of its results, as the Return methods do.</summary>
internal delegate int ApiFunction(ScriptCall call);
