namespace RetroEngine.Editor;

/// <summary>A header with the pairs under it. The pairs before the first header are a section without keys.</summary>
internal sealed record TomlSection(string[] Keys, bool IsArray, int Start, List<TomlPair> Pairs)
{
    /// <summary>The end of its last pair, or of its header.</summary>
    public int End { get; set; }
}
