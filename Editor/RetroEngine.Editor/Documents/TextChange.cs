namespace RetroEngine.Editor;

/// <summary>One step of a document's history: what was taken out at one place, and what was put in.</summary>
internal sealed record TextChange(int At, string Removed, string Inserted)
{
    public string Name { get; init; } = "";

    /// <summary>Its place among the changes of the whole project.</summary>
    public long Order { get; init; }

    public static TextChange Between(string before, string after)
    {
        int start = before.AsSpan().CommonPrefixLength(after);
        int maxEnd = Math.Min(before.Length, after.Length) - start;
        int end = 0;
        while (end < maxEnd && before[^(end + 1)] == after[^(end + 1)])
        {
            end++;
        }

        return new TextChange(start, before[start..^end], after[start..^end]);
    }

    public string Apply(string text) => text.Splice(At, At + Removed.Length, Inserted);

    public string Revert(string text) => text.Splice(At, At + Inserted.Length, Removed);
}
