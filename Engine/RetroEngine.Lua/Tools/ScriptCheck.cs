using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace RetroEngine.Lua;

/// <summary>Gives <c>retro check</c> the names in scripts, and checks their callbacks and the fields set.</summary>
internal sealed partial class ScriptCheck(App app)
{
    // Kept by file, so that one which is edited between two checks is read again.
    private readonly ConditionalWeakTable<ScriptFile, HashSet<string>> _functions = [];
    private readonly ConditionalWeakTable<ScriptFile, HashSet<string>> _words = [];

    public static void AddTo(App app)
    {
        var scripts = new ScriptCheck(app);
        var check = app.GetService<ContentCheck>();
        check.FunctionsOf = scripts.FunctionsOf;
        check.ScriptsMention = scripts.Mention;
        check.Checks.Add(scripts.CheckFields);
        check.Checks.Add(scripts.CheckCallbacks);
    }

    private static HashSet<string> Find(Regex pattern, ScriptFile file) =>
        [.. pattern.Matches(Encoding.UTF8.GetString(file.Source)).Select(match => match.Groups["name"].Value)];

    [GeneratedRegex(@"\b(?<name>\w+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"\bfunction\s+(?<name>\w+)|\b(?<name>\w+)\s*=")]
    private static partial Regex Definition();

    private HashSet<string>? FunctionsOf(CheckedNode node) => node.Find<Script>()?.File is { } script
        ? _functions.GetValue(script.Value, file => Find(Definition(), file))
        : null;

    private bool Mention(string word) => app.Assets.Live.OfType<Asset<ScriptFile>>()
        .Where(script => script.Version > 0)
        .Any(script => _words.GetValue(script.Value, file => Find(Word(), file)).Contains(word));

    private void CheckCallbacks(FaultList faults)
    {
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Find<Script>()?.File is { } file && FunctionsOf(node) is { } functions)
            {
                GodotCallbacks.FindIn(file.Value.Name, functions.Contains).ForEach(faults.Add);
            }
        }
    }

    private void CheckFields(FaultList faults)
    {
        var declaredByFile = new Dictionary<string, string[]>();
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Find<Script>() is not { File: { } file, Fields: { Count: > 0 } given })
            {
                continue;
            }

            if (!declaredByFile.TryGetValue(file.Path, out string[]? declared))
            {
                declared = [.. ScriptFields.List(app, file.Path).Select(field => field.Name)];
                declaredByFile.Add(file.Path, declared);
            }

            foreach (var entry in given.Where(entry => declared.Length > 0 && !declared.Contains(entry.Key)))
            {
                var place = entry.Location.File.Length > 0 ? entry.Location : new SourceLocation(node.Scene.Path);
                faults.Warn(place, FieldSetter.UndeclaredMessage(file.Value.Name, entry.Key, declared));
            }
        }
    }
}
