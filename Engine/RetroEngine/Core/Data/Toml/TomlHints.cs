using System.Text.RegularExpressions;

namespace RetroEngine;

/// <summary>Names the usual causes of a TOML syntax error, which the parser can only call unexpected.</summary>
internal static partial class TomlHints
{
    public const string DecimalComma = "; a decimal comma is not allowed, so write 1.5 and not 1,5";

    /// <summary>Advice for the line on which the parser stopped, or nothing.</summary>
    public static string For(string line) => line switch
    {
        _ when line.AsSpan().ContainsAny("“”‘’„") => "; use straight quotes, not curly ones",
        _ when line.Contains('\u00A0', StringComparison.Ordinal) => "; the line holds a non-breaking space",
        _ when NumberWithComma().IsMatch(line) => DecimalComma,
        _ when BareColor().IsMatch(line) => "; a colour needs quotes, as in \"#ff8000\"",
        _ when BareFraction().IsMatch(line) => "; a number needs a digit on both sides of its point, as in 0.5",
        _ when BackslashInQuotes().IsMatch(line) => "; write paths with / or in 'single quotes'",
        _ when BareWord().IsMatch(line) => "; text needs quotes",
        _ => "",
    };

    [GeneratedRegex(@"=\s*[-+]?\d+,\d")]
    private static partial Regex NumberWithComma();

    [GeneratedRegex(@"=\s*#[0-9a-fA-F]{3}")]
    private static partial Regex BareColor();

    [GeneratedRegex(@"[=\[,]\s*[-+]?(\.\d|\d+\.(\D|$))")]
    private static partial Regex BareFraction();

    [GeneratedRegex(@"=\s*""[^""]*\\[^""\\]")]
    private static partial Regex BackslashInQuotes();

    [GeneratedRegex(@"=\s*(?!true\b|false\b)[A-Za-z]")]
    private static partial Regex BareWord();
}
