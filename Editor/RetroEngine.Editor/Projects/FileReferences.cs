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

    private enum Syntax
    {
        None,
        Toml,
        Lua,
        CSharp,
        Wavefront,
        Gltf,
        Xml,
        Json,
    }

    public static bool CanRepair(string file) => SyntaxOf(file) != Syntax.None;

    /// <summary>How a file names another from its own folder.</summary>
    public static string Relative(string fromFile, string target) =>
        TreePaths.Way(TreePaths.ParentOf(fromFile), target);

    /// <param name="file">The text's own path, before the move.</param>
    /// <param name="text">What it holds.</param>
    public string Repair(string file, string text) => SyntaxOf(file) switch
    {
        Syntax.Toml => RepairToml(text),
        Syntax.Lua => Rewrite(RepairCode(text), LuaModule(), Module),
        Syntax.CSharp => RepairCode(text),
        Syntax.Wavefront => Rewrite(text, WavefrontFile(), name => FromFile(file, name)),
        Syntax.Gltf => Rewrite(text, JsonFile(), uri => FromGltf(file, uri)),
        Syntax.Xml => Rewrite(text, XmlFile(), name => FromXml(file, name)),
        Syntax.Json => Rewrite(text, JsonFile(), name => FromFile(file, name.Replace("\\/", "/"))),
        _ => text,
    };

    private static Syntax SyntaxOf(string file) => ContentPath.Extension(file) switch
    {
        ".toml" => Syntax.Toml,
        ".lua" => Syntax.Lua,
        ".cs" => Syntax.CSharp,
        ".obj" or ".mtl" => Syntax.Wavefront,
        ".gltf" => Syntax.Gltf,
        ".tmx" or ".tsx" or ".tx" or ".fnt" => Syntax.Xml,
        ".json" or ".tmj" or ".tsj" or ".tj" or ".ldtk" => Syntax.Json,
        _ => Syntax.None,
    };

    /// <summary>Renames the group "file" of each match. Null leaves it as it is.</summary>
    private static string Rewrite(string text, Regex pattern, Func<string, string?> rename) =>
        pattern.Replace(text, match =>
        {
            var name = match.Groups["file"];
            if (!name.Success)
            {
                return match.Value;
            }

            // Between single quotes, Lua escapes an apostrophe.
            int start = name.Index - match.Index;
            bool isSingleQuoted = start > 0 && match.Value[start - 1] == '\'';
            string? renamed = isSingleQuoted
                ? rename(name.Value.Replace("\\'", "'"))?.Replace("'", "\\'")
                : rename(name.Value);
            return renamed is null ? match.Value : match.Value.Splice(start, start + name.Length, renamed);
        });

    private static IEnumerable<TomlSpan> Leaves(TomlSpan span) =>
        span.Items?.SelectMany(Leaves)
        ?? span.Pairs?.Where(MayNameFile).SelectMany(pair => Leaves(pair.Value))
        ?? [span];

    private static bool MayNameFile(TomlPair pair) =>
        !KeysOfWords.Contains(pair.Keys[^1], StringComparer.OrdinalIgnoreCase);

    private static bool IsNodePath(TomlSection section, TomlPair pair) =>
        section.Keys is [SceneKeys.Node] && pair.Keys is [SceneKeys.Path];

    // Comments are matched too, so that the quotes in them are passed over.
    [GeneratedRegex(
        """
        "(?<file>(?:[^"\\\r\n]|\\.)*)" | '(?<file>(?:[^'\\\r\n]|\\.)*)'
        | \[\[(?<file>[^\]\r\n]*)\]\] | (--|//)[^\r\n]*
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Quoted();

    [GeneratedRegex("""\brequire\s*\(?\s*("(?<file>[^"\r\n]+)"|'(?<file>(?:[^'\\\r\n]|\\')+)')""")]
    private static partial Regex LuaModule();

    [GeneratedRegex(
        @"(?im)^[ \t]*(mtllib|map_\w+|bump|norm|refl)[ \t]+"
        + @"(-\w+([ \t]+([-\d.]+|on|off))+[ \t]+)*(?<file>[^\r\n]*[^\s])")]
    private static partial Regex WavefrontFile();

    [GeneratedRegex("""
        "(uri|image|source|template|relPath|externalRelPath)"\s*:\s*"(?<file>[^"]{1,1024})"
        """)]
    private static partial Regex JsonFile();

    [GeneratedRegex("""\b(source|template|file)\s*=\s*("(?<file>[^"]+)"|'(?<file>[^']+)')""")]
    private static partial Regex XmlFile();

    private string RepairCode(string text) => Rewrite(text, Quoted(), FromRoot);

    private string RepairToml(string text)
    {
        var strings = TomlScanner.Scan(text)
            .SelectMany(section => section.Pairs.Where(pair => MayNameFile(pair) && !IsNodePath(section, pair)))
            .SelectMany(pair => Leaves(pair.Value))
            .Where(span => span.End - span.Start > 2 && text[span.Start] is '"' or '\'');
        var repaired = new StringBuilder();
        int copied = 0;
        foreach (var span in strings)
        {
            // Trimming the quotes is many times quicker than parsing, and finds the few strings that matter.
            string spelled = text[span.Start..span.End];
            bool mayMatter = spelled.Contains('\\') || FromRoot(spelled.Trim(spelled[0])) is not null;
            if (mayMatter && TomlScanner.TryParse(spelled) is DataText value && FromRoot(value.Value) is { } moved)
            {
                repaired.Append(text, copied, span.Start - copied);
                repaired.Append(ValueSplicer.Replace(spelled, new TomlSpan(0, spelled.Length), moved, "\n"));
                copied = span.End;
            }
        }

        return repaired.Append(text, copied, text.Length - copied).ToString();
    }

    private string? FromRoot(string path) => moves.GetValueOrDefault(ContentPath.Normalize(path));

    private string? Module(string name)
    {
        string? moved = FromRoot(name.Replace('.', '/') + FileKinds.ScriptSuffix);
        if (moved is null || ContentPath.Extension(moved) != FileKinds.ScriptSuffix)
        {
            return null;
        }

        string module = moved[..^FileKinds.ScriptSuffix.Length];
        return name.Contains('/') ? module : module.Replace('/', '.');
    }

    private string? FromGltf(string file, string uri) => FromFile(file, Uri.UnescapeDataString(uri)) is { } moved
        ? string.Join('/', moved.Split('/').Select(Uri.EscapeDataString))
        : null;

    private string? FromXml(string file, string name) =>
        WebUtility.HtmlEncode(FromFile(file, WebUtility.HtmlDecode(name)));

    private string? FromFile(string file, string name)
    {
        string target = ContentPath.Resolve(file, name);
        if (!moves.ContainsKey(target) && !exists(target))
        {
            return null;
        }

        string newFile = moves.GetValueOrDefault(file, file);
        string newTarget = moves.GetValueOrDefault(target, target);
        return ContentPath.Resolve(newFile, name) == newTarget ? null : Relative(newFile, newTarget);
    }
}
