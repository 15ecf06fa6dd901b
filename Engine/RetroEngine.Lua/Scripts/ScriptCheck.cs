using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Lua;

/// <summary>Gives <c>retro check</c> the names in scripts, and checks the fields that scenes set.</summary>
internal sealed partial class ScriptCheck(App app)
{
    private readonly Dictionary<ScriptFile, HashSet<string>> _functions = [];
    private HashSet<string>? _words;

    public static void AddTo(App app)
    {
        var (check, scripts) = (app.GetService<ContentCheck>(), new ScriptCheck(app));
        (check.FunctionsOf, check.ScriptsMention) = (scripts.FunctionsOf, scripts.Mention);
        check.Checks.Add(scripts.CheckFields);
    }

    private HashSet<string>? FunctionsOf(CheckedNode node) =>
        node.Find<Script>()?.File?.Value is not { } file ? null
        : _functions.GetValueOrDefault(file) ?? (_functions[file] = [.. Find(Definition(), file)]);

    private bool Mention(string word) => (_words ??=
        [.. app.Assets.Live.OfType<Asset<ScriptFile>>()
            .Where(script => script.Version > 0)
            .SelectMany(script => Find(Word(), script.Value))]).Contains(word);

    private void CheckFields(FaultList faults)
    {
        var byFile = app.GetService<ContentCheck>().SceneNodes()
            .Select(node => node.Find<Script>() ?? default)
            .Where(script => script is { File: not null, Fields.Count: > 0 })
            .GroupBy(script => script.File!.Path);
        foreach (var scripts in byFile)
        {
            string[] declared = [.. ScriptFields.List(app, scripts.Key).Select(field => field.Name)];
            foreach (var entry in scripts.SelectMany(script => script.Fields!))
            {
                if (declared.Length > 0 && !declared.Contains(entry.Key) && entry.Location.File.Length > 0)
                {
                    string hint = NearName.Hint(entry.Key, declared);
                    faults.Warn(entry.Location, $"{scripts.Key} declares no field '{entry.Key}'{hint}");
                }
            }
        }
    }

    private static IEnumerable<string> Find(Regex pattern, ScriptFile file) =>
        pattern.Matches(Encoding.UTF8.GetString(file.Source)).Select(match => match.Groups["name"].Value);

    [GeneratedRegex(@"\b(?<name>\w+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"\bfunction\s+(?<name>\w+)|\b(?<name>\w+)\s*=")]
    private static partial Regex Definition();
}
