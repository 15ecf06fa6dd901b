namespace RetroEngine.Assets;

/// <summary>The entries of a 'CFF ' dictionary that say where things lie.</summary>
internal enum CffKey
{
    Charstrings = 17,
    Private = 18,
    Subroutines = 19,
    FontDictionaries = 0x0C24,
    FontSelector = 0x0C25,
}

/// <summary>A dictionary of a 'CFF ' table, in which each key follows its numbers.</summary>
internal sealed class CffDictionary
{
    private const int LongFollows = 29;
    private const int FractionFollows = 30;

    private readonly Dictionary<CffKey, int[]> _entries = [];

    public CffDictionary(ByteReader data)
    {
        var numbers = new List<int>();
        while (data.Remaining > 0)
        {
            int first = data.Byte();
            if (ReadNumber(first, ref data) is { } number)
            {
                numbers.Add(number);
            }
            else
            {
                _entries[(CffKey)CffNumbers.ReadOperator(first, ref data)] = [.. numbers];
                numbers.Clear();
            }
        }
    }

    /// <summary>The numbers of an entry; none when it is absent.</summary>
    public int[] this[CffKey key] => _entries.GetValueOrDefault(key, []);

    private static int? ReadNumber(int first, ref ByteReader data)
    {
        switch (first)
        {
            case LongFollows:
                return (int)data.BigUInt32();
            case FractionFollows:
                SkipFraction(ref data);
                return 0;
            default:
                return CffNumbers.ReadInteger(first, ref data);
        }
    }

    /// <summary>No place is a fraction. Its digits take four bits each; 15 ends them, and pads the last byte.</summary>
    private static void SkipFraction(ref ByteReader data)
    {
        int digits;
        do
        {
            digits = data.Byte();
        }
        while ((digits & 15) != 15);
    }
}
