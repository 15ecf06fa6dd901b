namespace RetroEngine.Editor;

/// <summary>Where the entries of a scene file stand in its text, which need not be valid.</summary>
/// <param name="IsInline">Whether the nodes are spelled <c>node = [{ ... }]</c> and not under headers.</param>
/// <param name="HeadEnd">Where the first entry's comments begin.</param>
/// <param name="Entries">The body of each entry, and the end of the comma and comment after an inline one.</param>
internal sealed record SceneLayout(bool IsInline, int HeadEnd, List<(int Start, int End, int TrailEnd)> Entries)
{
    public static SceneLayout Of(string text)
    {
        var sections = TomlScanner.ScanHeaders(text);
        int topEnd = sections[0].End;
        var topPairs = TomlScanner.Scan(text[..topEnd])[0].Pairs;
        if (topPairs.Find(pair => pair.Keys is [var key] && IsNode(key))?.Value is { Items: { } items } list)
        {
            return new SceneLayout(true, list.Start + 1, items.ConvertAll(item => InlineEntry(text, item)));
        }

        var blocks = BlockEntries(text, sections);
        if (blocks.Count == 0)
        {
            return new SceneLayout(false, text.Length, blocks);
        }

        // Without a key above the first node, the comments there are the file's and not that node's.
        return new SceneLayout(
            false, topEnd == 0 ? Lines.StartOf(text, blocks[0].Start) : Lines.After(text, topEnd), blocks);
    }

    private static bool IsNode(string key) => key.Equals(SceneKeys.Node, StringComparison.OrdinalIgnoreCase);

    private static (int Start, int End, int TrailEnd) InlineEntry(string text, TomlSpan item)
    {
        int end = Math.Max(ValueSplicer.CommaAfter(text, item.End) + 1, item.End);
        bool hasComment = text.AsSpan(end).TrimStart(" \t").StartsWith('#');
        return (item.Start, item.End, hasComment ? Lines.After(text, end) : end);
    }

    private static List<(int Start, int End, int TrailEnd)> BlockEntries(string text, List<TomlSection> sections)
    {
        var entries = new List<(int Start, int End, int TrailEnd)>();
        int lastNode = -1;
        foreach (var section in sections.Skip(1))
        {
            int start = section.Start;
            int end = Lines.After(text, section.End);
            bool isNode = IsNode(section.Keys[0]);
            bool sharesLine = entries.Count > 0 && start < entries[^1].End;

            // [node.Material] belongs to the last [[node]], and so then does whatever stands between them.
            if (sharesLine || (isNode && section.Keys.Length > 1 && lastNode >= 0))
            {
                int owner = sharesLine ? entries.Count - 1 : lastNode;
                start = entries[owner].Start;
                entries.RemoveRange(owner, entries.Count - owner);
            }

            if (isNode || sharesLine)
            {
                lastNode = entries.Count;
            }

            entries.Add((start, end, end));
        }

        return entries;
    }
}
