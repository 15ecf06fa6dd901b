namespace RetroEngine.Editor;

/// <summary>Where one value stands in a text, with the items of a list or the pairs of an inline table.</summary>
internal sealed record TomlSpan(int Start, int End, List<TomlSpan>? Items = null, List<TomlPair>? Pairs = null);

/// <summary>Where <c>key = value</c> stands in a text.</summary>
internal sealed record TomlPair(string[] Keys, int Start, TomlSpan Value);

/// <summary>A header with the pairs under it. The pairs before the first header are a section without keys.</summary>
internal sealed record TomlSection(string[] Keys, bool IsArray, int Start, List<TomlPair> Pairs)
{
    /// <summary>The end of its last pair, or of its header.</summary>
    public int End { get; set; }
}
