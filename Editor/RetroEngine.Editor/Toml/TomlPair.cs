namespace RetroEngine.Editor;

/// <summary>Where <c>key = value</c> stands in a text.</summary>
internal sealed record TomlPair(string[] Keys, int Start, TomlSpan Value);
