using System.Globalization;
using System.Text;

namespace RetroEngine.Lua;

/// <summary>Why a script stopped, and the calls that led there.</summary>
internal sealed record ScriptFailure(SourceLocation Location, string Message, IReadOnlyList<StackFrame> Frames)
{
    /// <summary>
    /// Takes the place from a message that starts with "file:line: ", or else from the innermost call.
    /// </summary>
    public static ScriptFailure Of(string file, string message, IReadOnlyList<StackFrame> frames)
    {
        int end = message.IndexOf(": ", StringComparison.Ordinal);
        int colon = end < 0 ? -1 : message.LastIndexOf(':', Math.Max(0, end - 1));
        if (colon > 0 && colon < end && int.TryParse(
            message.AsSpan()[(colon + 1)..end], NumberStyles.None, CultureInfo.InvariantCulture, out int line))
        {
            // Lua shortens a long file name to "...its end".
            string named = message[..colon].TrimStart('.');
            string? whole = frames.Select(frame => frame.Location.File).Prepend(file)
                .FirstOrDefault(known => known.EndsWith(named, StringComparison.Ordinal));
            if (whole is not null || named.EndsWith(".lua", StringComparison.OrdinalIgnoreCase))
            {
                return new ScriptFailure(new SourceLocation(whole ?? named, line), message[(end + 2)..], frames);
            }
        }

        return new ScriptFailure(frames.Count > 0 ? frames[0].Location : new SourceLocation(file), message, frames);
    }

    /// <summary>One line for each call. A frame names its file only where that differs from the frame before.</summary>
    public string Traceback(string entryPoint)
    {
        var text = new StringBuilder("\n  stack traceback:");
        string file = Location.File;
        foreach (var (index, (location, function)) in Frames.Index())
        {
            string name = function ?? (index == Frames.Count - 1 ? entryPoint : "a function");
            string where = location.File == file ? "" : $" of {location.File}";
            text.Append(CultureInfo.InvariantCulture, $"\n    line {location.Line}{where}, in {name}");
            file = location.File;
        }

        return Frames.Count == 0 ? "" : text.ToString();
    }
}
