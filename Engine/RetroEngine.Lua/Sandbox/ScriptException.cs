namespace RetroEngine.Lua;

/// <summary>Thrown by an engine function that a script has misused. The script sees an ordinary Lua error.</summary>
internal sealed class ScriptException(string message) : Exception(message)
{
    /// <summary>Words a refusal as Lua's own functions do.</summary>
    public static ScriptException BadArgument(int index, string function, string problem) =>
        new($"bad argument #{index} to '{function}' ({problem})");
}
