namespace RetroEngine;

/// <summary>
/// Finds the scene that an object's class names: <c>Coin</c> is the <c>coin.scene.toml</c> nearest the map.
/// </summary>
internal sealed class ClassScenes(AssetContext map, FaultList faults)
{
    /// <summary>Shorter words are too often one letter apart, as wall and ball are.</summary>
    private const int MinMisspeltLength = 5;

    private readonly Dictionary<string, string?> _found = [];
    private ILookup<string, string>? _scenes;

    public string? Find(string className, SourceLocation where)
    {
        if (_found.TryGetValue(className, out string? scene))
        {
            return scene;
        }

        scene = className.Length == 0 ? null : Search(className);
        _found.Add(className, scene);
        if (scene is null && className.Length >= MinMisspeltLength)
        {
            string hint = NearName.Hint(className, _scenes?.Select(group => group.Key) ?? []);
            if (hint.Length > 0)
            {
                faults.Warn(where, $"no scene is named '{className}', so the object is a plain node{hint}");
            }
        }

        return scene;
    }

    private static string Plain(string name) => name.Replace('-', '_').Replace(' ', '_');

    private string? Search(string className)
    {
        if (Scene.IsSceneFile(className))
        {
            return className;
        }

        if (className.Contains('/', StringComparison.Ordinal))
        {
            return map.Exists(className + Scene.Suffix) ? className + Scene.Suffix : null;
        }

        // Looking beside the map, even in vain, makes it reload when such a scene is first saved there.
        map.Exists(ContentPath.Resolve(map.Path, className + Scene.Suffix));
        _scenes ??= map.App.Files.List()
            .Where(path => Scene.IsSceneFile(path) && ContentCheck.IsContent(path))
            .ToLookup(path => Plain(ContentPath.FileName(path)[..^Scene.Suffix.Length]), Names.Loose);
        string[] folders = map.Path.Split('/')[..^1];
        return _scenes[Plain(className)]
            .OrderByDescending(path => path.Split('/').AsSpan(..^1).CommonPrefixLength(folders))
            .ThenBy(path => path.AsSpan().Count('/'))
            .FirstOrDefault();
    }
}
