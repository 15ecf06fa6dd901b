namespace RetroEngine;

/// <summary>Finds, for <c>retro check</c>, the paths such as "/Player" that would lead nowhere.</summary>
internal static class AbsolutePathCheck
{
    public static void Run(App app, FaultList faults)
    {
        var check = app.GetService<ContentCheck>();
        CheckedNode[] roots = [.. check.Scenes().Select(CheckedNode.RootOf)];
        CheckedNode[] first = [.. roots.Where(root => app.Project.Find("main_scene") is DataText main
            && root.Scene.Path.Equals(ContentPath.Normalize(main.Value), StringComparison.OrdinalIgnoreCase))];
        var inFirst = first.SelectMany(root => CheckedNode.Walk(root.Scene, [])).Select(node => node.Node).ToHashSet();
        foreach (var node in check.SceneNodes())
        {
            var paths = node.Written().SelectMany(written => NodePathCheck.PathsIn(written.Field.Type, written.Value));
            foreach (var path in paths.Where(path => path.Value.StartsWith('/')))
            {
                // Any other scene may be played, or be spawned into any.
                bool isInFirst = inFirst.Contains(node.Node);
                string top = path.Value.TrimStart('/').Split('/')[0];
                string name = path.Value.TrimEnd('/').Split('/')[^1];
                if ((isInFirst ? first : roots).Any(root => root.Follow(path.Value) is not null)
                    || roots.Any(root => root.Scene.Value.Name == top
                        && root.Follow(path.Value.TrimStart('/')[top.Length..]) is not null)
                    || roots.Any(root => root.Follow(top)?.Find<Persistent>() is not null)
                    || check.ScriptsMention(name))
                {
                    continue;
                }

                string hint = NearName.Hint(name, (isInFirst ? first : roots).SelectMany(
                    root => root.Follow(SceneBuilder.Split(path.Value).Parent)?.Node.Children.Keys.Take(200) ?? []));
                faults.Add(new Fault(
                    path.Location,
                    $"there is no node '{path.Value}' in {(isInFirst ? first[0].Scene.Path : "any scene")}{hint}",
                    isInFirst && app.Project.CSharp is null ? FaultSeverity.Error : FaultSeverity.Warning));
            }
        }
    }
}
