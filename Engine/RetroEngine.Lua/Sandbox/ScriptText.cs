using System.Text;

namespace RetroEngine.Lua;

/// <summary>Turns scripts' strings into text that is safe to show.</summary>
internal static class ScriptText
{
    private const int MaxMessageBytes = 1000;
    private const int MaxNameBytes = 100;

    /// <summary>The error message on top of a stack.</summary>
    public static string MessageOnTop(LuaStack lua) => Printable(lua.ToBytes(-1), MaxMessageBytes);

    /// <summary>A key or a name, for a message.</summary>
    public static string NameAt(LuaStack lua, int index) => Printable(lua.ToBytes(index), MaxNameBytes);

    /// <summary>Decodes at most so many bytes.</summary>
    public static string Printable(ReadOnlySpan<byte> bytes, int maxBytes) => bytes.Length <= maxBytes
        ? TerminalText.Printable(Encoding.UTF8.GetString(bytes))
        : TerminalText.Printable(Encoding.UTF8.GetString(bytes[..maxBytes])) + "...";
}
