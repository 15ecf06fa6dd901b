namespace RetroEngine;

/// <summary>Finds every fault in an app's content without running it.</summary>
internal sealed class ContentCheck(App app)
{
    /// <summary>Checks that features add, run once all the files have been loaded.</summary>
    public List<Action<FaultList>> Checks { get; } = [];

    /// <summary>Checks the project and every file of a known kind. The app is not to be started afterwards.</summary>
    public List<Fault> Run()
    {
        var faults = new FaultList();
        app.Log.Reported += faults.Add;
        faults.Try(() => app.Project.ReadClaimedKeys(app));
        faults.Try(() => CheckFirstScenes(faults));
        foreach (string path in app.Files.List().Where(IsContent))
        {
            CheckFile(path, faults);
        }

        Checks.ForEach(check => faults.Try(() => check(faults)));
        app.Assets.PatchConflicts.ForEach(faults.Add);
        app.Log.Reported -= faults.Add;
        return [.. faults.All
            .OrderBy(fault => fault.Location.File, StringComparer.Ordinal)
            .ThenBy(fault => fault.Location.Line)
            .ThenBy(fault => fault.Location.Column)];
    }

    /// <summary>Loads one file as the asset that its name suggests; for a patch, the file that it changes.</summary>
    public void CheckFile(string path, FaultList faults)
    {
        string[] targets = PatchFiles.IsPatch(path) ? [.. PatchFiles.TargetsOf(path).Where(app.Files.Exists)] : [path];
        if (targets.Length == 0)
        {
            faults.Warn(
                new SourceLocation(PatchFiles.DisplayName(app.Files, app.Files.LayerOf(path), path), 1, 1),
                $"the patch has no effect: there is no {string.Join(" or ", PatchFiles.TargetsOf(path))}");
        }

        foreach (var asset in targets.Select(app.Assets.HandleBySuffix).OfType<Asset>())
        {
            faults.Try(() => app.Assets.Refresh(asset));
        }
    }

    /// <summary>The nodes of every scene that has loaded; one that several scenes share is listed once.</summary>
    public IEnumerable<(SourceLocation File, string Path, SceneNode Node)> SceneNodes()
    {
        var seen = new HashSet<SceneNode>();

        // The smallest scenes come first, so that a shared node is blamed on the file that declares it.
        foreach (var scene in app.Assets.Live.OfType<Asset<Scene>>().Where(scene => scene.Version > 0).OrderBy(scene => scene.Files.Count))
        {
            var open = new Stack<(string Path, SceneNode Node)>([(".", scene.Value.Root)]);
            while (open.TryPop(out var next))
            {
                if (seen.Add(next.Node))
                {
                    yield return (new SourceLocation(scene.Path, 1, 1), next.Path, next.Node);
                    foreach (var (name, child) in next.Node.Children)
                    {
                        open.Push((SceneBuilder.Join(next.Path, name), child));
                    }
                }
            }
        }
    }

    /// <summary>Whether a path is the game's own, and not build output, a hidden file or a mod that lies beside it.</summary>
    public static bool IsContent(string path) =>
        path.Split('/') is var parts && parts is not ["mods" or "bin" or "obj", _, ..] && !parts.Any(part => part.StartsWith('.'));

    private void CheckFirstScenes(FaultList faults)
    {
        foreach (var name in app.Project.Autoload.Append(app.Project.Find("main_scene")).OfType<DataText>())
        {
            faults.Try(() => _ = app.Assets.Refer<Scene>(name.Value, name.Location).Value);
        }
    }
}
