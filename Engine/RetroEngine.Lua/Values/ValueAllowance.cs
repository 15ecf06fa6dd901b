namespace RetroEngine.Lua;

/// <summary>Bounds one conversion of nested values, and charges a sandbox for it.</summary>
internal struct ValueAllowance(Sandbox payer)
{
    /// <summary>The slots of Lua's stack that one level of nesting needs.</summary>
    public const int StackRoom = 4;

    /// <summary>The bytes of text that are converted for the cost of one instruction.</summary>
    public const int TextBytesPerInstruction = 16;

    private const int MaxDepth = 32;
    private const int ValueCost = 30;
    private const int ValueBytes = 96;

    /// <summary>About how much memory the values take.</summary>
    public long Bytes { get; private set; }

    /// <summary>About how much memory some plain data takes, counted as <see cref="Take"/> does.</summary>
    public static long BytesOf(DataValue value) => value switch
    {
        DataText text => BytesOf(text.Value),
        DataList list => ValueBytes + list.Sum(BytesOf),
        DataTable table => ValueBytes + table.Sum(entry => BytesOf(entry.Key) + BytesOf(entry.Value)),
        _ => ValueBytes,
    };

    public static long BytesOf(string text) => ValueBytes + (long)text.Length * sizeof(char);

    public void Take(int depth, long textLength = 0)
    {
        if (depth > MaxDepth)
        {
            throw new ScriptException($"tables nest more than {MaxDepth} deep; does one contain itself?");
        }

        Bytes += ValueBytes + textLength * sizeof(char);
        if (Bytes > payer.Limits.MemoryBytes / 2)
        {
            throw new ScriptException("the value is too large to copy");
        }

        payer.Spend(ValueCost + textLength / TextBytesPerInstruction);
    }
}
