using System.Text;

namespace RetroEngine.Editor;

/// <summary>A scene file cut into its nodes' entries, which join to the same text again.</summary>
/// <remarks>An entry whose text has not changed is not parsed again, which keeps a large scene quick.</remarks>
internal sealed class SceneText
{
    public const string Blank = Document.BlankToml;

    private readonly Dictionary<string, SceneEntry> _byPath = [];

    public SceneText(string text, SceneText? previous = null)
    {
        var layout = SceneLayout.Of(text);
        Text = text;
        Newline = Lines.EndingOf(text);
        IsInline = layout.IsInline;
        Head = text[..layout.HeadEnd];

        var known = new Dictionary<string, SceneEntry>(previous?.Entries.Count ?? 0);
        previous?.Entries.ForEach(entry => known[entry.Body] = entry);
        var unused = known.GetAlternateLookup<ReadOnlySpan<char>>();
        int at = layout.HeadEnd;
        foreach (var (start, end, trailEnd) in layout.Entries)
        {
            string lead = text[at..start];
            string trail = text[end..trailEnd];
            var entry = unused.Remove(text.AsSpan()[start..end], out _, out var same)
                ? same.Between(lead, trail)
                : new SceneEntry(lead, text[start..end], trail);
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

    /// <summary>What the file says, as the engine would read it. Bad syntax is thrown at its true place.</summary>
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

        if (table.Find(SceneKeys.Node) is null or DataList { Count: 0 })
        {
            table[SceneKeys.Node] = TomlValues.ListOf(Entries.Select(entry => entry.Table).OfType<DataValue>());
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
    public SceneEntry Spell(DataTable node)
    {
        if (IsInline)
        {
            return new SceneEntry(Newline + "  ", node.ToString(), ",");
        }

        var lines = node.Select(entry => TomlValues.SpellPair(entry, Newline)).Prepend($"[[{SceneKeys.Node}]]");
        return new SceneEntry(Newline, string.Join(Newline, lines) + Newline);
    }

    /// <summary>An entry of another file, as it is if the two are spelled alike.</summary>
    public SceneEntry Adopt(SceneEntry entry) =>
        entry.IsInline == IsInline && (IsInline || Lines.EndingOf(entry.Body) == Newline)
            ? entry.Between(entry.Lead.Length == 0 ? Newline : entry.Lead, entry.Trail)
            : Spell(entry.Table!);

    /// <summary>The file's text with other entries.</summary>
    public string Join(IReadOnlyList<SceneEntry> entries)
    {
        var text = new StringBuilder(Head, Text.Length);
        foreach (var (index, entry) in entries.Index())
        {
            if (!IsInline && text.Length > 0 && text[^1] is not ('\r' or '\n'))
            {
                text.Append(Newline);
            }

            text.Append(entry.Lead).Append(entry.Body);
            if (IsInline && index + 1 < entries.Count && ValueSplicer.CommaAfter(entry.Trail, 0) < 0)
            {
                text.Append(',');
            }

            text.Append(entry.Trail);
        }

        return text.Append(Tail).ToString();
    }
}
