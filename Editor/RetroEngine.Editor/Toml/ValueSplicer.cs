namespace RetroEngine.Editor;

/// <summary>Changes a value in a text while keeping the spelling of its unchanged parts.</summary>
/// <remarks>Parts are changed from the last to the first, so that the places of those to come stay true.</remarks>
internal static class ValueSplicer
{
    // A long list on one line is spread over several only when an edit lengthens it by this many characters.
    private const int MinGrowthToSpread = 20;

    public static string Replace(string text, TomlSpan span, DataValue value, string newline)
    {
        var old = TomlScanner.ValueAt(text, span);
        if (TomlValues.AreEqual(old, value))
        {
            return text;
        }

        if (old is DataList { Count: > 0 } before
            && value is DataList { Count: > 0 } after
            && !NeedsSpreading(text, span, before, after))
        {
            return ReplaceItems(text, span, before, after, newline);
        }

        if (span.Pairs is { } pairs
            && value is DataTable table
            && pairs.TrueForAll(pair => pair.Keys is [var key] && table.FindExact(key) is not null))
        {
            return ReplacePairs(text, span, old.AsTable(), table, newline);
        }

        string spelled = text[span.Start] == '\'' && CanBeLiteral(value)
            ? $"'{value.AsText()}'"
            : TomlValues.Spell(value, newline, Lines.IndentAt(text, span.Start));
        return text.Splice(span.Start, span.End, spelled);
    }

    /// <summary>Adds an item to a list or a pair to a table, on a line of its own if the last has one.</summary>
    public static string AppendPart(string text, TomlSpan holder, string part, string newline)
    {
        if (PartsOf(holder) is not [.., var (start, end)])
        {
            int inside = holder.Start + 1;
            bool isBlank = text.AsSpan()[inside..(holder.End - 1)].IsWhiteSpace();
            return text.Splice(inside, isBlank ? holder.End - 1 : inside, $" {part} ");
        }

        int lineEnd = Lines.EndOf(text, end);
        if (!Lines.StartsLine(text, start) || lineEnd >= holder.End)
        {
            return text.Insert(end, $", {part}");
        }

        string line = newline + Lines.IndentAt(text, start) + part;
        int comma = CommaAfter(text, end);
        return comma >= 0 && comma < lineEnd
            ? text.Insert(lineEnd, line + ",")
            : text.Insert(lineEnd, line).Insert(end, ",");
    }

    public static string RemovePart(string text, TomlSpan holder, int index)
    {
        var parts = PartsOf(holder);
        var (start, end) = parts[index];
        int comma = CommaAfter(text, end);
        if (comma >= 0)
        {
            text = text.Remove(comma, 1);
        }
        else if (index > 0 && !Lines.StartsLine(text, start))
        {
            return text.Splice(CommaAfter(text, parts[index - 1].End), end, "");
        }

        end = text.Length - text.AsSpan(end).TrimStart(" \t").Length;
        if (Lines.StartsLine(text, start) && end == Lines.EndOf(text, end))
        {
            return Lines.Remove(text, start, end);
        }

        bool isEmptied = parts.Count == 1 && start == holder.Start + 2 && text[start - 1] == ' ';
        return text.Splice(isEmptied ? start - 1 : start, end, "");
    }

    /// <summary>Where the comma after a part stands, past any comments, or -1.</summary>
    public static int CommaAfter(string text, int at)
    {
        while (at < text.Length && text[at] is ' ' or '\t' or '\r' or '\n' or '#')
        {
            at = text[at] == '#' ? Lines.EndOf(text, at) : at + 1;
        }

        return at < text.Length && text[at] == ',' ? at : -1;
    }

    private static bool CanBeLiteral(DataValue value) =>
        value is DataText text && !text.Value.Contains('\'') && !text.Value.Any(char.IsControl);

    /// <summary>A list on one line holds no comments, so it can be spelled anew when it has grown long.</summary>
    private static bool NeedsSpreading(string text, TomlSpan span, DataList before, DataList after) =>
        Lines.EndOf(text, span.Start) >= span.End
        && TomlValues.IsLong(after)
        && after.ToString().Length >= before.ToString().Length + MinGrowthToSpread;

    private static string ReplacePairs(string text, TomlSpan span, DataTable before, DataTable after, string newline)
    {
        var added = after.Where(entry => before.FindExact(entry.Key) is null).ToList();
        if (added.Count > 0)
        {
            string spelled = TomlValues.SpellPairs(added, newline, Lines.IndentAt(text, span.Start));
            text = AppendPart(text, span, spelled, newline);
        }

        foreach (var pair in Enumerable.Reverse(span.Pairs!))
        {
            text = Replace(text, pair.Value, after[pair.Keys[0]], newline);
        }

        return text;
    }

    private static string ReplaceItems(string text, TomlSpan span, DataList before, DataList after, string newline)
    {
        var items = span.Items!;
        if (after.Count == before.Count - 1)
        {
            int gone = before.Zip(after).TakeWhile(pair => TomlValues.AreEqual(pair.First, pair.Second)).Count();
            if (TomlValues.AreEqual(before.Without(gone), after))
            {
                return RemovePart(text, span, gone);
            }
        }

        if (after.Count < before.Count)
        {
            text = text.Splice(items[after.Count - 1].End, items[^1].End, "");
        }
        else if (after.Count == before.Count + 1)
        {
            text = AppendPart(text, span, after[^1].ToString(), newline);
        }
        else
        {
            var last = items[^1];
            string gap = Lines.StartsLine(text, last.Start) ? newline + Lines.IndentAt(text, last.Start) : " ";
            text = text.Insert(last.End, string.Concat(after.Skip(before.Count).Select(added => $",{gap}{added}")));
        }

        for (int i = Math.Min(before.Count, after.Count) - 1; i >= 0; i--)
        {
            if (!TomlValues.AreEqual(before[i], after[i]))
            {
                text = Replace(text, items[i], after[i], newline);
            }
        }

        return text;
    }

    private static List<(int Start, int End)> PartsOf(TomlSpan holder) =>
        holder.Items?.ConvertAll(item => (item.Start, item.End))
        ?? holder.Pairs!.ConvertAll(pair => (pair.Start, pair.Value.End));
}
