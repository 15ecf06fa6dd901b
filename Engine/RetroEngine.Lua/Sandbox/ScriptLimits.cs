namespace RetroEngine.Lua;

/// <summary>What the game's scripts may use, and what each mod's may use besides.</summary>
/// <remarks>A game changes them through <c>app.Get&lt;ScriptLimits&gt;()</c> before it starts.</remarks>
public sealed class ScriptLimits
{
    /// <summary>Lua instructions a tick; work done inside library and engine calls counts too.</summary>
    public long InstructionsPerTick { get; set; } = 20_000_000;

    /// <summary>
    /// The bytes that scripts may keep; with garbage that is not yet collected, the heap stays under twice this.
    /// </summary>
    public long MemoryBytes { get; set; } = 64 << 20;

    /// <summary>How many nodes that scripts made may exist at once.</summary>
    public int Nodes { get; set; } = 20_000;
}
