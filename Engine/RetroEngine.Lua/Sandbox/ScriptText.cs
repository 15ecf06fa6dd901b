using System.Text;

namespace RetroEngine.Lua;

/// <summary>Turns scripts' strings into text that is safe to show.</summary>
internal static class ScriptText
{
    public const int LongestMessage = 1000;

    /// <summary>Cuts the text short, and drops the control characters with which it could command a terminal.</summary>
    public static string Printable(ReadOnlySpan<byte> bytes, int longest)
    {
        char[] text = Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, longest)]).ToCharArray();
        foreach (ref char letter in text.AsSpan())
        {
            letter = char.IsControl(letter) && letter is not ('\n' or '\t') ? '?' : letter;
        }

        return bytes.Length > longest ? string.Concat(text, "...") : new string(text);
    }
}
