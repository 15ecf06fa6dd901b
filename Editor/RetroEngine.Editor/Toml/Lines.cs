namespace RetroEngine.Editor;

/// <summary>Lines of a text, in any of the three line endings.</summary>
internal static class Lines
{
    /// <summary>The ending of the text's first line.</summary>
    public static string EndingOf(string text)
    {
        int end = EndOf(text, 0);
        return end < text.Length ? text[end..After(text, end)] : "\n";
    }

    public static int StartOf(string text, int at) => text.AsSpan(0, at).LastIndexOfAny('\r', '\n') + 1;

    /// <summary>Where the line's ending begins.</summary>
    public static int EndOf(string text, int at)
    {
        int distance = text.AsSpan(at).IndexOfAny('\r', '\n');
        return distance < 0 ? text.Length : at + distance;
    }

    /// <summary>Where the next line begins.</summary>
    public static int After(string text, int at)
    {
        int end = EndOf(text, at);
        return Math.Min(text.Length, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
    }

    public static string IndentAt(string text, int at)
    {
        var line = text.AsSpan(StartOf(text, at));
        return line[..^line.TrimStart(" \t").Length].ToString();
    }

    public static int CountEndings(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    public static bool EndsLine(string text) => text is [] or [.., '\r' or '\n'];

    /// <summary>Whether only spaces stand before a place on its line.</summary>
    public static bool StartsLine(string text, int at) => text.AsSpan()[StartOf(text, at)..at].IsWhiteSpace();

    /// <summary>The text without the whole lines on which a part of it stands.</summary>
    public static string Remove(string text, int start, int end) =>
        text.Splice(StartOf(text, start), After(text, end), "");

    public static string Splice(this string text, int start, int end, string inserted) =>
        string.Concat(text.AsSpan(0, start), inserted, text.AsSpan(end));
}
