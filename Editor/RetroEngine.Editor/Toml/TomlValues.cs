namespace RetroEngine.Editor;

/// <summary>Makes, compares and spells values.</summary>
internal static class TomlValues
{
    private const int MaxInlineListLength = 100;
    private const string Indent = "  ";

    public static DataList ListOf(IEnumerable<DataValue> items) => [.. items];

    public static DataList ListOf(IEnumerable<string> texts) => [.. texts.Select(text => new DataText(text))];

    // Adding zero turns -0 into 0.
    public static DataList Numbers(params IEnumerable<float> numbers) =>
        [.. numbers.Select(number => DataNumber.Of(number + 0f))];

    public static bool AreEqual(DataValue? a, DataValue? b) => (a, b) switch
    {
        (DataNumber x, DataNumber y) => x.Value.Equals(y.Value),
        (DataList x, DataList y) => x.Count == y.Count && x.Zip(y).All(pair => AreEqual(pair.First, pair.Second)),
        (DataTable x, DataTable y) =>
            x.Count == y.Count && x.All(entry => AreEqual(entry.Value, y.FindExact(entry.Key))),
        _ => a?.ToString() == b?.ToString(),
    };

    /// <summary>A value on one line, except that text of several lines and long lists get a line a part.</summary>
    public static string Spell(DataValue value, string newline, string indent = "") => value switch
    {
        DataText text when text.Value.Contains('\n') => SpellLongText(text.Value, newline),
        DataList list when IsLong(list) => SpellLongList(list, newline, indent),
        DataTable { Count: > 0 } table => $"{{ {SpellPairs(table, newline, indent)} }}",
        _ => value.ToString(),
    };

    public static string SpellPair(DataEntry entry, string newline, string indent = "") =>
        $"{TomlWriter.Key(entry.Key)} = {Spell(entry.Value, newline, indent)}";

    /// <summary>What stands between the braces of an inline table.</summary>
    public static string SpellPairs(IEnumerable<DataEntry> entries, string newline, string indent) =>
        string.Join(", ", entries.Select(entry => SpellPair(entry, newline, indent)));

    /// <summary>Whether a list reads better with a line an item.</summary>
    public static bool IsLong(DataList list) =>
        list is [DataTable or DataText, ..] && list.ToString().Length > MaxInlineListLength;

    private static string SpellLongList(DataList list, string newline, string indent)
    {
        string inner = indent + Indent;
        var lines = list.Select(item => $"{inner}{Spell(item, newline, inner)},{newline}");
        return $"[{newline}{string.Concat(lines)}{indent}]";
    }

    private static string SpellLongText(string text, string newline)
    {
        var lines = text.Split(newline).Select(line => TomlWriter.Quote(line)[1..^1]);
        string spelled = $"\"\"\"{newline}{string.Join(newline, lines)}\"\"\"";

        // The reader keeps the line endings of a long string, so only text that reads back alike may be written so.
        return TomlScanner.Parse(spelled).AsText() == text ? spelled : TomlWriter.Quote(text);
    }
}
