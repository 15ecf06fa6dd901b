namespace RetroEngine;

/// <summary>Calls a function of the target's script, and tells whether it has one of that name.</summary>
internal delegate bool ScriptCaller(string method, Signal signal);
