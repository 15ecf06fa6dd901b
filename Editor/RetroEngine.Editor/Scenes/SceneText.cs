using System.Text;

namespace RetroEngine.Editor;

/// <summary>A scene file cut into its nodes' entries, which join to the same text again.</summary>
/// <remarks>
/// An entry whose text has not changed is not parsed again, which keeps edits of a large scene quick.
/// </remarks>
internal sealed class SceneText
{
    public const string Blank = "format = 1\n";

    private readonly Dictionary<string, SceneEntry> _byPath = [];

    public SceneText(string text, SceneText? previous = null)
    {
        (Text, Newline) = (text, Lines.EndingOf(text));
        var known = new Dictionary<string, SceneEntry>(previous?.Entries.Count ?? 0);
        previous?.Entries.ForEach(entry => known[entry.Body] = entry);
        var sections = TomlScanner.ScanHeaders(text);
        var list = TomlScanner
            .Scan(text[..sections[0].End])[0]
            .Pairs.Find(pair => pair.Keys is [var key] && IsNode(key))
            ?.Value;
        IsInline = list?.Items is not null;
        var spans = IsInline ? InlineSpans(text, list!) : BlockSpans(text, sections);
        int at =
            IsInline ? list!.Start + 1
            : spans.Count == 0 ? text.Length
            : sections[0].End == 0 ? 0
            : Lines.After(text, sections[0].End);
        at = !IsInline && at == 0 && spans.Count > 0 ? Lines.StartOf(text, spans[0].Start) : at;
        Head = text[..at];
        var lookup = known.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var (start, end, trailEnd) in spans)
        {
            var (lead, trail) = (text[at..start], text[end..trailEnd]);
            var entry = lookup.Remove(text.AsSpan()[start..end], out _, out var same)
                ? same.Between(lead, trail)
                : new(lead, text[start..end], trail);
            Entries.Add(entry);
            _byPath.TryAdd(entry.Path ?? "", entry);
            at = trailEnd;
        }

        Tail = text[at..];
    }

    public string Text { get; }

    public string Newline { get; }

    /// <summary>Whether the nodes are spelled <c>node = [{ ... }]</c> and not under headers.</summary>
    public bool IsInline { get; }

    public string Head { get; }

    public string Tail { get; }

    public List<SceneEntry> Entries { get; } = [];

    public SceneEntry? Find(string path) => _byPath.GetValueOrDefault(path);

    /// <summary>
    /// What the file says, as the engine's reader would give it. Bad syntax is thrown at its true place.
    /// </summary>
    public DataTable Read(string file)
    {
        if (Entries.Exists(entry => entry.SyntaxFault is not null))
        {
            return TomlReader.Read(Text, file);
        }

        var table = TomlReader.Read(Head + Tail, file);
        foreach (var other in Entries.Where(entry => entry.Table is null))
        {
            table.Merge(other.File);
        }

        if (table.Find("node") is null or DataList { Count: 0 })
        {
            table["node"] = TomlValues.ListOf(Entries.Select(entry => entry.Table).OfType<DataValue>());
        }

        return table;
    }

    /// <summary>Each entry with the line on which its body starts.</summary>
    public IEnumerable<(SceneEntry Entry, int Line)> WithLines()
    {
        int line = 1 + Lines.CountEndings(Head);
        foreach (var entry in Entries)
        {
            line += Lines.CountEndings(entry.Lead);
            yield return (entry, line);
            line += Lines.CountEndings(entry.Body) + Lines.CountEndings(entry.Trail);
        }
    }

    /// <summary>A new entry, spelled as this file spells them.</summary>
    public SceneEntry Spell(DataTable node) =>
        IsInline
            ? new SceneEntry(Newline + "  ", node.ToString(), ",")
            : new SceneEntry(
                Newline,
                $"[[node]]{Newline}"
                    + string.Concat(
                        node.Select(entry =>
                            $"{TomlWriter.Key(entry.Key)} = {TomlValues.Spell(entry.Value, Newline)}{Newline}")));

    /// <summary>An entry of another file, as it is if the two are spelled alike.</summary>
    public SceneEntry Adopt(SceneEntry entry) =>
        entry.IsInline == IsInline && (IsInline || Lines.EndingOf(entry.Body) == Newline)
            ? entry.Between(entry.Lead.Length == 0 ? Newline : entry.Lead, entry.Trail)
            : Spell(entry.Table!);

    /// <summary>The file's text with other entries.</summary>
    public string Join(IReadOnlyList<SceneEntry> entries)
    {
        var text = new StringBuilder(Head, Text.Length + 256);
        foreach (var (index, entry) in entries.Index())
        {
            bool lacksEnding = !IsInline && text.Length > 0 && text[^1] is not ('\r' or '\n');
            bool lacksComma = IsInline && index + 1 < entries.Count && TomlValues.CommaAfter(entry.Trail, 0) < 0;
            text.Append(lacksEnding ? Newline : "")
                .Append(entry.Lead)
                .Append(entry.Body)
                .Append(lacksComma ? "," : "")
                .Append(entry.Trail);
        }

        return text.Append(Tail).ToString();
    }

    private static bool IsNode(string key) => key.Equals("node", StringComparison.OrdinalIgnoreCase);

    private static List<(int Start, int End, int TrailEnd)> InlineSpans(string text, TomlSpan list) =>
        list.Items!.ConvertAll(item =>
        {
            int end = Math.Max(TomlValues.CommaAfter(text, item.End) + 1, item.End);
            return (
                item.Start,
                item.End,
                text.AsSpan(end).TrimStart(" \t").StartsWith('#') ? Lines.After(text, end) : end);
        });

    private static List<(int Start, int End, int TrailEnd)> BlockSpans(string text, List<TomlSection> sections)
    {
        var spans = new List<(int Start, int End, int TrailEnd)>();
        int lastNode = -1;
        foreach (var section in sections.Skip(1))
        {
            var (start, end) = (section.Start, Lines.After(text, section.End));
            bool isNode = IsNode(section.Keys[0]);
            bool sharesLine = spans.Count > 0 && start < spans[^1].End;
            if (sharesLine || (isNode && section.Keys.Length > 1 && lastNode >= 0))
            {
                int owner = sharesLine ? spans.Count - 1 : lastNode;
                start = spans[owner].Start;
                spans.RemoveRange(owner, spans.Count - owner);
            }

            lastNode = isNode || sharesLine ? spans.Count : lastNode;
            spans.Add((start, end, end));
        }

        return spans;
    }
}
