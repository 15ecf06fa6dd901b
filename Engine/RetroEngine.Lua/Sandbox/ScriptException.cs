namespace RetroEngine.Lua;

/// <summary>Thrown by an engine function that a script has misused. The script sees an ordinary Lua error.</summary>
internal sealed class ScriptException(string message) : Exception(message);
