namespace RetroEngine;

/// <summary>Folds values into 64 bits, the same way in every process.</summary>
internal struct StateHasher
{
    public ulong Value { get; private set; }

    public void Add(long number)
    {
        ulong mixed = (Value ^ (ulong)number) * 0x9E3779B97F4A7C15;
        Value = (mixed ^ (mixed >> 29)) + 1;
    }

    // The sign and payload of a NaN differ between CPUs.
    public void Add(double number) => Add(double.IsNaN(number) ? -1 : BitConverter.DoubleToInt64Bits(number));

    public void Add(string? text)
    {
        Add(text?.Length ?? 0);
        foreach (char letter in text.AsSpan())
        {
            Add(letter);
        }
    }

    public void Add(DataValue? value)
    {
        switch (value)
        {
            case DataBool flag:
                Add(flag.Value ? 1 : 0);
                break;
            case DataNumber number:
                Add(number.Value);
                break;
            case DataText text:
                Add(text.Value);
                break;
            case DataList list:
                Add(list.Count);
                for (int i = 0; i < list.Count; i++)
                {
                    Add(list[i]);
                }

                break;
            case DataTable table:
                for (int i = 0; i < table.Count; i++)
                {
                    Add(table.EntryAt(i).Key);
                    Add(table.EntryAt(i).Value);
                }

                break;
        }
    }
}
