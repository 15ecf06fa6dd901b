using System.Text.RegularExpressions;

namespace RetroEngine;

/// <summary>Mends spellings that TOML forbids but that can mean only one thing, and moves no character.</summary>
internal static partial class TomlSpelling
{
    public static string Tidy(string text)
    {
        text = LoneCarriageReturn().Replace(text.TrimEnd('\u001A', '\0'), "\n");
        return CapitalisedBoolean().IsMatch(text)
            ? StringsCommentsAndBooleans().Replace(text, match =>
                match.Groups["flag"].Success ? match.Value.ToLowerInvariant() : match.Value)
            : text;
    }

    [GeneratedRegex("\r(?!\n)")]
    private static partial Regex LoneCarriageReturn();

    [GeneratedRegex("True|TRUE|False|FALSE")]
    private static partial Regex CapitalisedBoolean();

    // Strings and comments are matched only so that words inside them are passed over.
    [GeneratedRegex(""""
        """(?>\\[\s\S]|[^"\\]+|"(?!""))*"{0,5} | '''(?>[^']+|'(?!''))*'{0,5} | "(?>\\.|[^"\\\n]+)*"? | '[^'\n]*'? | \#.*
        | \b(?<flag>True|TRUE|False|FALSE)(?=[ \t]*([,\]}\#\r\n]|$))
        """", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex StringsCommentsAndBooleans();
}
