namespace RetroEngine.Lua;

/// <summary>Bounds one conversion of nested values, and charges a sandbox for it.</summary>
internal struct ValueAllowance(Sandbox payer)
{
    private const int DeepestNesting = 32;
    private const int ValueCost = 30;
    private const int ValueBytes = 96;

    /// <summary>About how much memory the values take.</summary>
    public long Bytes { get; private set; }

    public void Take(int depth, long textLength = 0)
    {
        if (depth > DeepestNesting)
        {
            throw new ScriptException($"tables nest more than {DeepestNesting} deep; does one contain itself?");
        }

        Bytes += ValueBytes + textLength * sizeof(char);
        if (Bytes > payer.Limits.MemoryBytes / 2)
        {
            throw new ScriptException("the value is too large to copy");
        }

        payer.Spend(ValueCost + textLength / 16);
    }
}
