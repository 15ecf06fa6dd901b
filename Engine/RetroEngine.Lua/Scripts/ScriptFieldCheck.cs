namespace RetroEngine.Lua;

/// <summary>
/// The part of <c>retro check</c> that finds fields which a scene sets and its script does not declare.
/// </summary>
internal static class ScriptFieldCheck
{
    public static void Run(App app, FaultList faults)
    {
        var type = app.Components.Find(typeof(Script))!;
        var declared = new Dictionary<string, string[]>();
        foreach (var (scene, _, _, node) in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Find(type) is not Script { File: { } file, Fields: { } given })
            {
                continue;
            }

            if (!declared.TryGetValue(file.Path, out string[]? names))
            {
                declared[file.Path] = names = [.. ScriptFields.List(app, file.Path).Select(field => field.Name)];
            }

            foreach (var entry in given.Where(entry => names.Length > 0 && !names.Contains(entry.Key)))
            {
                faults.Warn(
                    entry.Location.File.Length > 0 ? entry.Location : new SourceLocation(scene.Path),
                    $"{file.Value.Name} declares no field '{entry.Key}'{NearName.Hint(entry.Key, names)}");
            }
        }
    }
}
