using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace RetroEngine.Generators;

/// <summary>Reads a declaration's summary as plain text.</summary>
internal static class Summaries
{
    // Read from the source text, because the compiler parses doc comments only when it writes a documentation file.
    public static string Of(ISymbol symbol) => symbol.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax())
        .Select(syntax => symbol is IFieldSymbol ? syntax.Parent?.Parent ?? syntax : syntax)
        .Select(syntax =>
            Regex.Match(syntax.GetLeadingTrivia().ToFullString(), "<summary>(.*?)</summary>", RegexOptions.Singleline))
        .Where(match => match.Success)
        .Select(match => PlainText(match.Groups[1].Value))
        .FirstOrDefault() ?? "";

    private static string PlainText(string xml)
    {
        string text = Regex.Replace(xml, """<\w+ \w+="([^"{(]*)[^"]*"\s*/>""", "$1");
        text = Regex.Replace(text, "</?\\w+>|///", "");
        return System.Net.WebUtility.HtmlDecode(Regex.Replace(text, @"\s+", " ").Trim());
    }
}
