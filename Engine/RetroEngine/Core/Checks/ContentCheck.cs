namespace RetroEngine;

/// <summary>Finds every fault in an app's content without running it.</summary>
internal sealed class ContentCheck(App app)
{
    /// <summary>Checks that features add, run once all the files have been loaded.</summary>
    public List<Action<FaultList>> Checks { get; } = [];

    /// <summary>Whether <see cref="Run"/> has begun: scenes then load despite faults, and keep their text.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>The functions that a node's script may define, or null if it has no script.</summary>
    public Func<CheckedNode, IReadOnlySet<string>?> FunctionsOf { get; set; } = _ => null;

    /// <summary>Whether any script holds a word, and so might make a node, method or signal of that name.</summary>
    public Predicate<string> ScriptsMention { get; set; } = _ => false;

    /// <summary>Checks the project and every file of a known kind. The app is not to be started afterwards.</summary>
    public List<Fault> Run()
    {
        var faults = new FaultList();
        IsRunning = true;
        app.ForgetContent();
        app.Log.Reported += faults.Add;
        faults.Try(() => app.Project.ReadClaimedKeys(app));
        faults.Try(() => CheckFirstScenes(faults));
        foreach (string path in app.Files.List().Where(IsContent))
        {
            CheckFile(path, faults);
        }

        Checks.ForEach(check => RunOnce(check).ForEach(faults.Add));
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

    /// <summary>The scenes that have loaded, those made of the fewest files first.</summary>
    public IEnumerable<Asset<Scene>> Scenes() =>
        app.Assets.Live.OfType<Asset<Scene>>().Where(scene => scene.Version > 0).OrderBy(scene => scene.Files.Count);

    /// <summary>The nodes of every scene; a shared one is listed once, in the scene that declares it.</summary>
    public IEnumerable<CheckedNode> SceneNodes()
    {
        var seen = new HashSet<SceneNode>();
        return Scenes().SelectMany(scene => CheckedNode.Walk(scene, seen)).Where(node => !node.Node.HasFaults);
    }

    /// <summary>
    /// Whether a path is the game's own, and not build output, a hidden file or a mod that lies beside it.
    /// </summary>
    public static bool IsContent(string path)
    {
        string[] parts = path.Split('/');
        return parts is not ["mods" or "bin" or "obj", _, ..] && !parts.Any(part => part.StartsWith('.'));
    }

    // Each instance of a scene repeats that scene's faults under its own path.
    private static List<Fault> RunOnce(Action<FaultList> check)
    {
        var found = new FaultList();
        found.Try(() => check(found));
        return [.. found.All.DistinctBy(fault => (fault.Location, fault.Location.Column > 1 ? "" : fault.Message))];
    }

    private void CheckFirstScenes(FaultList faults)
    {
        if (app.Project is { CSharp: null, Autoload.Count: 0 } && app.Project.Find("main_scene") is null)
        {
            faults.Warn(new SourceLocation(Project.FileName), Project.NoMainScene);
        }

        app.Project.CheckFirstScenes(app, faults);
    }
}
