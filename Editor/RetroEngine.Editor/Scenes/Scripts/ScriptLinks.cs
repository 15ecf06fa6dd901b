using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>Watches the node paths in the scripts of a scene, and reports those that stop leading to a node.</summary>
/// <remarks>
/// A path that never led anywhere may be meant for a node that is made while playing, so only a change is reported.
/// Nothing is rewritten unasked, since other scenes may use the same script.
/// </remarks>
internal sealed class ScriptLinks
{
    private readonly OpenScene _scene;

    // The node that each path led to when it last led to one, under that node's present path.
    private readonly Dictionary<(string Script, ScriptPath Path), string> _targets = [];

    public ScriptLinks(OpenScene scene)
    {
        _scene = scene;
        scene.NodesMoving += Follow;
    }

    /// <summary>Looks at the scene and its scripts as they are now, with their unsaved changes.</summary>
    public List<Problem> Check()
    {
        var scripted = _scene.App.Tree.With<Script>().ToList().Where(node => node.Get<Script>().File is not null);
        var holders = scripted.ToLookup(node => node.Get<Script>().File!.Path, _scene.Stage.PathOf);
        return [.. holders.SelectMany(group => Check(group.Key, [.. group]))];
    }

    private IEnumerable<Problem> Check(string script, List<string> holders)
    {
        string code = _scene.Workspace.TextOf(script) ?? "";
        foreach (var (path, at) in ScriptPath.AllIn(code))
        {
            if (TargetOf(path, holders) is { } target)
            {
                _targets[(script, path)] = target;
            }
            else if (_targets.TryGetValue((script, path), out string? lost))
            {
                int line = Lines.CountEndings(code.AsSpan(0, at)) + 1;
                var place = new SourceLocation(script, line, at - Lines.StartOf(code, at) + 1);
                yield return Describe(place, path, WayTo(lost, path, holders));
            }
        }
    }

    private Problem Describe(SourceLocation place, ScriptPath path, string? way)
    {
        string advice = way is null ? "" : $"; it is now \"{way}\"";
        string message = $"\"{path.Way}\" no longer leads to a node of {_scene.Name}{advice}";
        return new Problem(new Fault(place, message, FaultSeverity.Warning))
        {
            Remedy = way is null ? null : new Remedy($"Change it to \"{way}\"", code => path.ReplaceIn(code, way)),
        };
    }

    /// <summary>The node that a path leads to from the first holder; null unless it leads to one from each.</summary>
    private string? TargetOf(ScriptPath path, List<string> holders) => path.Origin switch
    {
        PathOrigin.Self when holders.TrueForAll(holder => Find(holder, path.Way) is not null) =>
            Find(holders[0], path.Way),
        PathOrigin.Root => Find(TreePaths.Root, path.Way),
        PathOrigin.Unknown => FindAnywhere(path),
        _ => null,
    };

    private string? Find(string from, string way) =>
        TreePaths.Follow(from, way) is { } path && _scene.Stage.Find(path) is not null ? path : null;

    private string? FindAnywhere(ScriptPath path) =>
        _scene.Branch().Select(from => Find(from, path.Way)).FirstOrDefault(found => found is not null);

    /// <summary>What to write in place of a path, if its node is still there and one text suits every holder.</summary>
    private string? WayTo(string target, ScriptPath path, List<string> holders)
    {
        if (_scene.Stage.Find(target) is null || target.AsSpan().ContainsAny("\"'\r\n"))
        {
            return null;
        }

        string? way = path.Origin switch
        {
            _ when path.Way.StartsWith('/') => "/" + target,
            PathOrigin.Self => TreePaths.Way(holders[0], target),
            PathOrigin.Root => target,

            // From a start that is not known, only a plain name can be told.
            _ => path.Way.Contains('/') ? null : TreePaths.NameOf(target),
        };
        return way is not null && TargetOf(path with { Way = way }, holders) is not null ? way : null;
    }

    private void Follow(IReadOnlyList<PathMove> moves)
    {
        // The scripts may have been changed since they were last looked at.
        Check();
        foreach (var (key, target) in _targets.ToList())
        {
            _targets[key] = PathMove.Apply(moves, target);
        }
    }
}
