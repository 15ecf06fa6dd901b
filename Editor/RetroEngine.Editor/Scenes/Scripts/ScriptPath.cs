using System.Text.RegularExpressions;

namespace RetroEngine.Editor;

/// <summary>Where a path in a script starts.</summary>
internal enum PathOrigin
{
    /// <summary>At the script's node: <c>self:find("Head")</c>, or any text with a slash in it.</summary>
    Self,

    /// <summary>At the scene's root: <c>tree.find("Player")</c>.</summary>
    Root,

    /// <summary>At a node that is known only when the script runs: <c>panel:find("Time")</c>.</summary>
    Unknown,
}

/// <summary>A text in a Lua script that may be the path of a node.</summary>
internal sealed partial record ScriptPath(PathOrigin Origin, string Way)
{
    /// <summary>Each one in a script, with the offset of its first letter.</summary>
    public static IEnumerable<(ScriptPath Path, int At)> AllIn(string code)
    {
        foreach (Match match in Literal().Matches(code))
        {
            var way = match.Groups["way"];
            var caller = match.Groups["caller"];
            if (way.Length > 0 && (caller.Success || way.Value.Contains('/')))
            {
                var origin = caller.Value switch
                {
                    "" or "self:" => PathOrigin.Self,
                    "tree." => PathOrigin.Root,
                    _ => PathOrigin.Unknown,
                };
                yield return (new ScriptPath(origin, way.Value), way.Index);
            }
        }
    }

    /// <summary>A script with another way wherever it has this path.</summary>
    public string ReplaceIn(string code, string way)
    {
        foreach (var (_, at) in AllIn(code).Where(found => found.Path == this).Reverse())
        {
            code = code.Splice(at, at + Way.Length, way);
        }

        return code;
    }

    // Comments and long strings are matched too, so that the quotes in them are passed over.
    [GeneratedRegex(
        """
        (--)?\[(?<level>=*)\[(?s:.*?)\]\k<level>\] | --[^\r\n]*
        | ((?<caller>(?<![\w.])(self:|tree\.)|:)find\s*\(?\s*)?
          ("(?<way>(?:[^"\\\r\n]|\\.)*)" | '(?<way>(?:[^'\\\r\n]|\\.)*)')
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Literal();
}
