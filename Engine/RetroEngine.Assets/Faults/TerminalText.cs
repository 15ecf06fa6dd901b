namespace RetroEngine.Assets;

/// <summary>Makes text from content, which may be a stranger's, safe to print.</summary>
internal static class TerminalText
{
    /// <summary>Replaces the control characters with which a text could command a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.ReplaceLineEndings("\n")
        .Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter));
}
