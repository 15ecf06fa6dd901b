using System.Text.RegularExpressions;
using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>The Lua scripts of nodes, and the functions in them.</summary>
internal static partial class ScriptFiles
{
    public const string Template = """
        -- These show in the inspector, and on self.
        fields = { speed = 1.0 }

        function ready(self)
        end

        function update(self, dt)
        end

        """;

    public static string? ScriptOf(this SceneNode node) => node.Components
        .Select(component => (component.Prototype as Script?)?.File?.Path)
        .FirstOrDefault(file => file is not null);

    public static void Attach(this OpenScene scene, IEnumerable<string> paths, string file) =>
        scene.Set("Attach script", paths.Select(path => new FieldChange(path, FieldKeys.ScriptFile, file)));

    public static List<string> FunctionsIn(string code) =>
        [.. Function().Matches(code).Select(match => match.Groups["name"].Value)];

    public static bool IsFunctionName(string name) => Name().IsMatch(name);

    /// <summary>A script with an empty function at its end.</summary>
    public static string WithFunction(string code, string name)
    {
        string gap = Lines.EndsLine(code) ? "\n" : "\n\n";
        return code + $"{gap}function {name}(self)\nend\n".ReplaceLineEndings(Lines.EndingOf(code));
    }

    [GeneratedRegex(@"^function\s+(?<name>\w+)\s*\(", RegexOptions.Multiline)]
    private static partial Regex Function();

    [GeneratedRegex(
        @"^(?!(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true"
        + @"|until|while)\z)[A-Za-z_][A-Za-z0-9_]*\z")]
    private static partial Regex Name();
}
