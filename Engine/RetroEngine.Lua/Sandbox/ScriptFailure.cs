using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Lua;

/// <summary>Why a script stopped, and the calls that led there.</summary>
internal sealed partial record ScriptFailure(SourceLocation Location, string Message, IReadOnlyList<StackFrame> Frames)
{
    /// <summary>
    /// Takes the place from a message that starts with "file:line: ", or else from the innermost call.
    /// </summary>
    public static ScriptFailure Of(string file, string message, IReadOnlyList<StackFrame> frames)
    {
        message = PlaceInPrelude().Replace(message, "");
        var place = Place().Match(message);
        if (place.Success)
        {
            // Lua shortens a long file name to "...its end".
            string named = place.Groups["file"].Value.TrimStart('.');
            string? whole = frames.Select(frame => frame.Location.File).Prepend(file)
                .FirstOrDefault(known => known.EndsWith(named, StringComparison.Ordinal));
            if (whole is not null || named.EndsWith(".lua", StringComparison.OrdinalIgnoreCase))
            {
                int line = int.Parse(place.Groups["line"].ValueSpan, CultureInfo.InvariantCulture);
                return new ScriptFailure(new SourceLocation(whole ?? named, line), message[place.Length..], frames);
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

    [GeneratedRegex("^(?<file>[^:]+):(?<line>[0-9]{1,9}): ")]
    private static partial Regex Place();

    // What Lua writes for a place in code that has no line numbers.
    [GeneratedRegex(@"^\?:(-1|\?): ")]
    private static partial Regex PlaceInPrelude();
}
