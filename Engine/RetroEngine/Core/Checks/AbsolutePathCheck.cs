namespace RetroEngine;

/// <summary>Finds, for <c>retro check</c>, the paths such as "/Player" that would lead nowhere.</summary>
internal sealed class AbsolutePathCheck
{
    private readonly App _app;
    private readonly FaultList _faults;
    private readonly ContentCheck _check;
    private readonly CheckedNode[] _scenes;

    public AbsolutePathCheck(App app, FaultList faults)
    {
        _app = app;
        _faults = faults;
        _check = app.GetService<ContentCheck>();
        _scenes = [.. _check.Scenes().Select(CheckedNode.RootOf)];
    }

    public void Run()
    {
        var main = Array.Find(_scenes, IsMainScene);
        HashSet<SceneNode> inMain = main is null ? [] : [.. CheckedNode.Walk(main.Scene, []).Select(each => each.Node)];
        foreach (var node in _check.SceneNodes())
        {
            var paths = node.Written().SelectMany(written => NodePathCheck.PathsIn(written.Field.Type, written.Value));
            foreach (var path in paths.Where(path => path.Value.StartsWith('/')))
            {
                Check(path, inMain.Contains(node.Node) ? main : null);
            }
        }
    }

    private bool IsMainScene(CheckedNode root) => _app.Project.Find("main_scene") is DataText main
        && root.Scene.Path.Equals(ContentPath.Normalize(main.Value), StringComparison.OrdinalIgnoreCase);

    // Only the main scene's nodes have a known home: any other scene may be played, or be spawned into any.
    private void Check(DataText path, CheckedNode? home)
    {
        CheckedNode[] homes = home is null ? _scenes : [home];
        string name = path.Value.TrimEnd('/').Split('/')[^1];
        if (homes.Any(root => root.Follow(path.Value) is not null)
            || MayOutliveScenes(path.Value.TrimStart('/'))
            || _check.ScriptsMention(name))
        {
            return;
        }

        string parent = SceneBuilder.Split(path.Value).Parent;
        string hint = NearName.Hint(name, homes.SelectMany(root => root.Follow(parent)?.Node.NamesToSuggest ?? []));
        _faults.Add(new Fault(
            path.Location,
            $"there is no node '{path.Value}' in {home?.Scene.Path ?? "any scene"}{hint}",
            home is not null && _app.Project.CSharp is null ? FaultSeverity.Error : FaultSeverity.Warning));
    }

    /// <summary>Whether a path may lead into an autoloaded scene or a persistent node.</summary>
    private bool MayOutliveScenes(string path)
    {
        string top = path.Split('/')[0];
        return _scenes.Any(root => root.Scene.Value.Name == top && root.Follow(path[top.Length..]) is not null)
            || _scenes.Any(root => root.Follow(top)?.Find<Persistent>() is not null);
    }
}
