namespace RetroEngine.Lua;

/// <summary>What the game's scripts may use, and what each mod's may use besides.</summary>
/// <remarks>
/// A game changes them through <c>app.ScriptLimits</c> before it starts. A value outside its range throws
/// <see cref="ArgumentOutOfRangeException"/>.
/// </remarks>
public sealed class ScriptLimits
{
    private const long MinInstructions = 10_000;
    private const long MaxInstructions = 1_000_000_000_000;
    private const long MinMemoryBytes = 1 << 20;

    // The heap may reach twice the cap, and the order of keys repeats only within 4 GB of addresses.
    private const long MaxMemoryBytes = 1 << 30;

    internal ScriptLimits()
    {
    }

    /// <summary>
    /// Lua instructions a tick, from 10,000 to 10^12; work done inside library and engine calls counts too.
    /// </summary>
    public long InstructionsPerTick
    {
        get;
        set => field = Within(value, MinInstructions, MaxInstructions);
    } = 20_000_000;

    /// <summary>
    /// The bytes that scripts may keep, from 1 MiB to 1 GiB; with its garbage, the heap stays under twice this.
    /// </summary>
    public long MemoryBytes
    {
        get;
        set => field = Within(value, MinMemoryBytes, MaxMemoryBytes);
    } = 64 << 20;

    /// <summary>How many nodes that scripts made may exist at once, from 0 up.</summary>
    public int Nodes
    {
        get;
        set => field = (int)Within(value, 0, int.MaxValue);
    } = 20_000;

    private static long Within(long value, long min, long max)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, min);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, max);
        return value;
    }
}
