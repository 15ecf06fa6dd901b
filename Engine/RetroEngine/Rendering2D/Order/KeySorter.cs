namespace RetroEngine;

/// <summary>A stable radix sort, so that ten times the sprites take ten times as long.</summary>
internal sealed class KeySorter
{
    private const int DigitBits = 8;
    private const int Digits = 1 << DigitBits;

    private readonly FrameList<SortKey> _spare = new();

    /// <summary>Sorts the keys in place, and returns them.</summary>
    public Span<SortKey> Sort(Span<SortKey> keys)
    {
        bool isSorted = true;
        ulong highChanges = 0;
        ulong lowChanges = 0;
        for (int i = 1; i < keys.Length; i++)
        {
            isSorted &= !keys[i].IsBefore(keys[i - 1]);
            highChanges |= keys[i].High ^ keys[0].High;
            lowChanges |= keys[i].Low ^ keys[0].Low;
        }

        if (isSorted)
        {
            return keys;
        }

        _spare.Clear();
        var from = keys;
        var to = _spare.Add(keys.Length);
        for (int bit = 0; bit < 128; bit += DigitBits)
        {
            bool isHigh = bit >= 64;
            int shift = bit % 64;

            // A digit that is the same in every key needs no pass.
            if ((byte)((isHigh ? highChanges : lowChanges) >> shift) != 0)
            {
                Distribute(from, to, isHigh, shift);
                var sorted = to;
                to = from;
                from = sorted;
            }
        }

        from.CopyTo(keys);
        return keys;
    }

    private static void Distribute(ReadOnlySpan<SortKey> from, Span<SortKey> to, bool isHigh, int shift)
    {
        Span<int> next = stackalloc int[Digits];
        foreach (ref readonly var key in from)
        {
            next[(byte)((isHigh ? key.High : key.Low) >> shift)]++;
        }

        for (int digit = 0, start = 0; digit < Digits; digit++)
        {
            (next[digit], start) = (start, start + next[digit]);
        }

        foreach (ref readonly var key in from)
        {
            to[next[(byte)((isHigh ? key.High : key.Low) >> shift)]++] = key;
        }
    }
}
