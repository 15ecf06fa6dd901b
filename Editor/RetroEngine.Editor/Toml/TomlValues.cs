namespace RetroEngine.Editor;

/// <summary>Spells values, and changes a value in a text while keeping the spelling of its unchanged parts.</summary>
internal static class TomlValues
{
    private const int LongestInlineList = 100;

    /// <summary>A value on one line, except that text of several lines and long lists get a line a part.</summary>
    public static string Spell(DataValue value, string newline, string indent = "") =>
        value switch
        {
            DataText { Value: var text } when text.Contains('\n') => LongString(text, newline),
            DataList list when IsLong(list) => $"[{newline}"
                + string.Concat(list.Select(item => $"{indent}  {Spell(item, newline, indent + "  ")},{newline}"))
                + $"{indent}]",
            DataTable { Count: > 0 } table => "{ "
                + string.Join(
                    ", ",
                    table.Select(entry => $"{TomlWriter.Key(entry.Key)} = {Spell(entry.Value, newline, indent)}"))
                + " }",
            _ => value.ToString(),
        };

    public static bool AreEqual(DataValue? a, DataValue? b) =>
        (a, b) switch
        {
            (DataNumber x, DataNumber y) => x.Value.Equals(y.Value),
            (DataList x, DataList y) => x.Count == y.Count && x.Zip(y).All(pair => AreEqual(pair.First, pair.Second)),
            (DataTable x, DataTable y) => x.Count == y.Count
                && x.All(entry => AreEqual(entry.Value, y.FindExact(entry.Key))),
            _ => a?.ToString() == b?.ToString(),
        };

    public static DataList ListOf(IEnumerable<DataValue> items) => [.. items];

    public static DataList Numbers(params IEnumerable<float> numbers) =>
        [.. numbers.Select(number => DataNumber.Of(number + 0f))];

    public static string Replace(string text, TomlSpan span, DataValue value, string newline)
    {
        var old = TomlScanner.ValueAt(text, span);
        if (AreEqual(old, value))
        {
            return text;
        }

        // A list on one line holds no comments, and gets a line an item when it has grown long.
        if (
            old is DataList { Count: > 0 } before
            && value is DataList { Count: > 0 } after
            && (
                Lines.EndOf(text, span.Start) < span.End
                || !IsLong(after)
                || after.ToString().Length < before.ToString().Length + 20))
        {
            return ReplaceItems(text, span, before, after, newline);
        }

        if (
            span.Pairs is { } pairs
            && value is DataTable table
            && pairs.TrueForAll(pair => pair.Keys is [var key] && table.FindExact(key) is not null))
        {
            string added = string.Join(
                ", ",
                table
                    .Where(entry => old.AsTable().FindExact(entry.Key) is null)
                    .Select(entry =>
                        $"{TomlWriter.Key(entry.Key)} = {Spell(entry.Value, newline, Lines.IndentAt(text, span.Start))}"
                    ));
            text = added.Length > 0 ? AppendPart(text, span, added, newline) : text;
            return Enumerable
                .Reverse(pairs)
                .Aggregate(text, (edited, pair) => Replace(edited, pair.Value, table[pair.Keys[0]], newline));
        }

        bool staysLiteral =
            text[span.Start] == '\''
            && value is DataText { Value: var words }
            && !words.Contains('\'')
            && !words.Any(char.IsControl);
        return text.Splice(
            span.Start,
            span.End,
            staysLiteral ? $"'{value.AsText()}'" : Spell(value, newline, Lines.IndentAt(text, span.Start)));
    }

    /// <summary>
    /// Adds an item to a list, or a pair to an inline table, on a line of its own if the last one has one.
    /// </summary>
    public static string AppendPart(string text, TomlSpan holder, string part, string newline)
    {
        if (PartsOf(holder) is not [.., var (start, end)])
        {
            bool isBlank = text.AsSpan(holder.Start + 1, holder.End - holder.Start - 2).IsWhiteSpace();
            return text.Splice(holder.Start + 1, isBlank ? holder.End - 1 : holder.Start + 1, $" {part} ");
        }

        int lineEnd = Lines.EndOf(text, end);
        if (!StartsLine(text, start) || lineEnd >= holder.End)
        {
            return text.Splice(end, end, $", {part}");
        }

        bool hasComma = CommaAfter(text, end) is >= 0 and var comma && comma < lineEnd;
        return text.Splice(lineEnd, lineEnd, newline + Lines.IndentAt(text, start) + part + (hasComma ? "," : ""))
            .Splice(end, end, hasComma ? "" : ",");
    }

    public static string RemovePart(string text, TomlSpan holder, int index)
    {
        var parts = PartsOf(holder);
        var (start, end) = parts[index];
        int comma = CommaAfter(text, end);
        if (comma < 0 && index > 0 && !StartsLine(text, start))
        {
            return text.Splice(CommaAfter(text, parts[index - 1].End), end, "");
        }

        text = comma < 0 ? text : text.Remove(comma, 1);
        end = text.Length - text.AsSpan(end).TrimStart(" \t").Length;
        if (StartsLine(text, start) && end == Lines.EndOf(text, end))
        {
            return text.Splice(Lines.StartOf(text, start), Lines.After(text, end), "");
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

    private static string ReplaceItems(string text, TomlSpan span, DataList before, DataList after, string newline)
    {
        var items = span.Items!;
        if (after.Count == before.Count - 1)
        {
            int gone = before.Zip(after).TakeWhile(pair => AreEqual(pair.First, pair.Second)).Count();
            if (AreEqual(ListOf(before.Where((_, index) => index != gone)), after))
            {
                return RemovePart(text, span, gone);
            }
        }

        if (after.Count < before.Count)
        {
            text = text.Splice(items[after.Count - 1].End, items[^1].End, "");
        }

        foreach (var added in after.Skip(before.Count).Reverse())
        {
            int end = items[^1].End;
            text =
                after.Count == before.Count + 1
                    ? AppendPart(text, span, added.ToString(), newline)
                    : text.Splice(
                        end,
                        end,
                        StartsLine(text, items[^1].Start)
                            ? $",{newline}{Lines.IndentAt(text, items[^1].Start)}{added}"
                            : $", {added}");
        }

        for (int i = Math.Min(before.Count, after.Count) - 1; i >= 0; i--)
        {
            text = AreEqual(before[i], after[i]) ? text : Replace(text, items[i], after[i], newline);
        }

        return text;
    }

    private static List<(int Start, int End)> PartsOf(TomlSpan holder) =>
        holder.Items?.ConvertAll(item => (item.Start, item.End))
        ?? holder.Pairs!.ConvertAll(pair => (pair.Start, pair.Value.End));

    private static bool IsLong(DataList list) =>
        list is [DataTable or DataText, ..] && list.ToString().Length > LongestInlineList;

    private static bool StartsLine(string text, int at) => text.AsSpan()[Lines.StartOf(text, at)..at].IsWhiteSpace();

    private static string LongString(string text, string newline)
    {
        var lines = text.Split(newline).Select(line => TomlWriter.Quote(line)[1..^1]);
        string spelled = $"\"\"\"{newline}{string.Join(newline, lines)}\"\"\"";

        // The reader keeps the line endings of a long string, so only text that reads back alike may be written so.
        return TomlScanner.ValueAt(spelled, new TomlSpan(0, spelled.Length)).AsText() == text
            ? spelled
            : TomlWriter.Quote(text);
    }
}
