using System.Text;

namespace RetroEngine.Lua;

/// <summary>Turns scripts' strings into text that is safe to show.</summary>
internal static class ScriptText
{
    public const int LongestMessage = 1000;

    /// <summary>Decodes at most so many bytes.</summary>
    public static string Printable(ReadOnlySpan<byte> bytes, int longest) =>
        Printable(
            Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, longest)])) + (bytes.Length > longest ? "..." : "");

    /// <summary>Replaces the control characters with which a text could command a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter));
}
