namespace RetroEngine.Lua;

/// <summary>What one script file has used of its sandbox's budget, and whether it may still run.</summary>
internal sealed class Account(string file)
{
    public string File { get; } = file;

    /// <summary>The work done in this tick.</summary>
    public long Spent { get; set; }

    /// <summary>The time taken lately, less an allowance for every tick.</summary>
    public long OvertimeMilliseconds { get; set; }

    /// <summary>The limit that it broke, after which none of its code runs.</summary>
    public ScriptFailure? Overrun { get; set; }
}
