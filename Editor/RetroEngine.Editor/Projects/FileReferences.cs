using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Editor;

/// <summary>Rewrites the names of moved files in a text, and nothing else of it.</summary>
/// <param name="moves">The new path of each moved file, by its old one.</param>
/// <param name="exists">Whether a path is a file's; a name that leads to none is left alone.</param>
internal sealed partial class FileReferences(IReadOnlyDictionary<string, string> moves, Predicate<string> exists)
{
    // These hold a node's name or words to show, even when those look like a file's.
    private static readonly string[] KeysOfWords = ["text", "name", "placeholder", "title"];

    public static bool CanRepair(string file) =>
        ContentPath.Extension(file)
            is ".toml"
                or ".lua"
                or ".cs"
                or ".obj"
                or ".mtl"
                or ".gltf"
                or ".fnt"
                or ".json"
                or ".tmx"
                or ".tsx"
                or ".tx"
                or ".tmj"
                or ".tsj"
                or ".tj"
                or ".ldtk";

    /// <summary>How a file names another from its own folder.</summary>
    public static string Relative(string fromFile, string target) =>
        ScenePaths.Way(ScenePaths.ParentOf(fromFile), target);

    /// <param name="file">The text's own path, before the move.</param>
    /// <param name="text">What it holds.</param>
    public string Repair(string file, string text) =>
        ContentPath.Extension(file) switch
        {
            ".toml" => RepairToml(text),
            ".lua" => Rewrite(Rewrite(text, Quoted(), FromRoot), LuaModule(), Module),
            ".cs" => Rewrite(text, Quoted(), FromRoot),
            ".obj" or ".mtl" => Rewrite(text, WavefrontFile(), name => FromFile(file, name)),
            ".gltf" => Rewrite(text, JsonFile(), uri =>
                FromFile(file, Uri.UnescapeDataString(uri)) is { } moved
                    ? string.Join('/', moved.Split('/').Select(Uri.EscapeDataString))
                    : null),
            ".tmx" or ".tsx" or ".tx" or ".fnt" => Rewrite(text, XmlFile(), name =>
                WebUtility.HtmlEncode(FromFile(file, WebUtility.HtmlDecode(name)))),
            _ => Rewrite(text, JsonFile(), name => FromFile(file, name.Replace("\\/", "/", StringComparison.Ordinal))),
        };

    private static string Rewrite(string text, Regex pattern, Func<string, string?> rename) =>
        pattern.Replace(text, match =>
            match.Groups["file"] is { Success: true } name && rename(name.Value) is { } renamed
                ? match.Value.Splice(name.Index - match.Index, name.Index - match.Index + name.Length, renamed)
                : match.Value);

    private static IEnumerable<TomlSpan> Leaves(TomlSpan span) =>
        span.Items?.SelectMany(Leaves)
        ?? span.Pairs?.Where(MayNameFile).SelectMany(pair => Leaves(pair.Value))
        ?? [span];

    private static bool MayNameFile(TomlPair pair) =>
        !KeysOfWords.Contains(pair.Keys[^1], StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(
        """
            "(?<file>(?:[^"\\\r\n]|\\.)*)" | '(?<file>(?:[^'\\\r\n]|\\.)*)'
            | \[\[(?<file>[^\]\r\n]*)\]\] | (--|//)[^\r\n]*
            """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Quoted();

    [GeneratedRegex("""\brequire\s*\(?\s*["'](?<file>[^"'\r\n]+)["']""")]
    private static partial Regex LuaModule();

    [GeneratedRegex(
        @"(?im)^[ \t]*(mtllib|map_\w+|bump|norm|refl)[ \t]+(-\w+([ \t]+([-\d.]+|on|off))+[ \t]+)*(?<file>[^\r\n]*[^\s])"
    )]
    private static partial Regex WavefrontFile();

    [GeneratedRegex(
        """
            "(uri|image|source|template|relPath|externalRelPath)"\s*:\s*"(?<file>[^"]{1,1024})"
            """)]
    private static partial Regex JsonFile();

    [GeneratedRegex("""\b(source|template|file)\s*=\s*["'](?<file>[^"']+)["']""")]
    private static partial Regex XmlFile();

    private string RepairToml(string text)
    {
        var strings = TomlScanner
            .Scan(text)
            .SelectMany(section =>
                section.Pairs.Where(pair => MayNameFile(pair) && !(section.Keys is ["node"] && pair.Keys is ["path"])))
            .SelectMany(pair => Leaves(pair.Value))
            .Where(span => span.End - span.Start > 2 && text[span.Start] is '"' or '\'');
        var repaired = new StringBuilder();
        int copied = 0;
        foreach (var span in strings)
        {
            string spelled = text[span.Start..span.End];
            var alone = new TomlSpan(0, spelled.Length);
            string value = spelled.Trim(spelled[0]);
            new FaultList().Try(() =>
                value = spelled.Contains('\\') ? TomlScanner.ValueAt(spelled, alone).AsText() : value);
            if (FromRoot(value) is { } moved)
            {
                repaired
                    .Append(text, copied, span.Start - copied)
                    .Append(TomlValues.Replace(spelled, alone, moved, "\n"));
                copied = span.End;
            }
        }

        return repaired.Append(text, copied, text.Length - copied).ToString();
    }

    private string? FromRoot(string path) => moves.GetValueOrDefault(ContentPath.Normalize(path));

    private string? Module(string name) =>
        FromRoot(name.Replace('.', '/') + ".lua") is { } moved
            ? moved[..^".lua".Length].Replace('/', name.Contains('/') ? '/' : '.')
            : null;

    private string? FromFile(string file, string name)
    {
        string target = ContentPath.Resolve(file, name);
        var (newFile, newTarget) = (moves.GetValueOrDefault(file, file), moves.GetValueOrDefault(target, target));
        return !(moves.ContainsKey(target) || exists(target)) || ContentPath.Resolve(newFile, name) == newTarget
            ? null
            : Relative(newFile, newTarget);
    }
}
