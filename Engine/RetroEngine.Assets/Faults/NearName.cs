namespace RetroEngine.Assets;

/// <summary>Finds the name that a misspelt one was probably meant to be.</summary>
internal static class NearName
{
    private const int MaxLength = 256;
    private const int MaxSlips = 3;

    /// <summary>Gives the candidate that is a few typing slips from the name, or null when none is near.</summary>
    public static string? Find(string name, IEnumerable<string> candidates)
    {
        if (name.Length > MaxLength)
        {
            return null;
        }

        string? nearest = null;
        int allowed = Math.Clamp((name.Length + 1) / 3, 1, MaxSlips);
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) > allowed)
            {
                continue;
            }

            int slips = Distance(name, candidate);
            if (slips <= allowed)
            {
                nearest = candidate;
                allowed = slips - 1;
            }
        }

        return nearest;
    }

    /// <summary>Gives an ending for a message, such as <c>; did you mean 'color'?</c>, or an empty string.</summary>
    public static string Hint(string name, IEnumerable<string> candidates) =>
        Find(name, candidates) is { } near ? $"; did you mean '{near}'?" : "";

    /// <summary>Like <see cref="Hint"/> for the fields of one thing, which are listed if none is near.</summary>
    public static string FieldHint(string name, IEnumerable<string> fields)
    {
        string[] names = [.. fields];
        string hint = Hint(name, names);
        return hint == "" && names.Length > 0 ? $"; it has {string.Join(", ", names)}" : hint;
    }

    /// <summary>Counts insertions, deletions, replacements and swaps of neighbours, ignoring letter case.</summary>
    private static int Distance(string from, string to)
    {
        static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);

        Span<int> older = stackalloc int[to.Length + 1];
        Span<int> previous = stackalloc int[to.Length + 1];
        Span<int> current = stackalloc int[to.Length + 1];
        for (int j = 0; j <= to.Length; j++)
        {
            previous[j] = j;
        }

        for (int i = 1; i <= from.Length; i++)
        {
            current[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                int replaced = previous[j - 1] + (Same(from[i - 1], to[j - 1]) ? 0 : 1);
                current[j] = Math.Min(replaced, Math.Min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && Same(from[i - 1], to[j - 2]) && Same(from[i - 2], to[j - 1]))
                {
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
                }
            }

            previous.CopyTo(older);
            current.CopyTo(previous);
        }

        return previous[to.Length];
    }
}
