namespace RetroEngine.Editor;

/// <summary>Where one value stands in a text, with the items of a list or the pairs of an inline table.</summary>
internal sealed record TomlSpan(int Start, int End, List<TomlSpan>? Items = null, List<TomlPair>? Pairs = null);
