using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>Edits of a scene's tree. Each is one step of the history, and selects what it has made.</summary>
internal static class NodeEdits
{
    public static string AddNode(this OpenScene scene, string parent, string name, DataTable keys)
    {
        string path = "";
        scene.Edit($"Add {name}", draft =>
        {
            if (
                scene.IsPatch
                && keys.Find("instance") is null
                && keys.All(key => scene.App.Components.Find(key.Key) is { IsModifier: true }))
            {
                keys["add"] = true;
            }

            draft.Add(path = scene.FreePath(draft, parent, name), keys);
        });
        scene.Select(path);
        return path;
    }

    public static string Instance(this OpenScene scene, string parent, string file, DataTable? overrides = null)
    {
        if (
            file == scene.Path
            || (scene.Stage.Load(file) is not null && scene.App.Assets.Handle<Scene>(file).Files.Contains(scene.Path)))
        {
            throw new EditException($"{file} cannot be instanced here, since this scene would then hold itself");
        }

        var keys = new DataTable { ["instance"] = file };
        keys.Merge(overrides ?? []);
        return scene.AddNode(parent, NameFor(file), keys);
    }

    /// <summary>A node's name from a file's: stone_wall.png gives StoneWall.</summary>
    public static string NameFor(string file) =>
        string.Concat(
            ContentPath
                .FileName(file)
                .Split('.')[0]
                .Split(['_', '-', ' '], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => char.ToUpperInvariant(word[0]) + word[1..]))
            is { Length: > 0 } name
            ? name
            : "Node";

    public static void Rename(this OpenScene scene, string path, string name)
    {
        name = name.Trim();
        RequireOwn(scene, path, "renamed");
        if (!TreeLinks.IsValidName(name) || name.Contains('\\'))
        {
            throw new EditException("a node's name is not empty, '.' or '..', and has no slash");
        }

        string target = path;
        scene.Edit($"Rename {ScenePaths.NameOf(path)}", draft =>
        {
            if (name != ScenePaths.NameOf(path))
            {
                target = scene.FreePath(draft, ScenePaths.ParentOf(path), name);
                NodeLinks.Repair(scene, draft, [(path, target)]);
                draft.Rename(path, target);
            }
        });
        scene.Select(target);
    }

    public static void Delete(this OpenScene scene, IEnumerable<string> paths) => scene.Edit("Delete nodes", draft =>
        {
            var doomed = ScenePaths.Outermost(paths.Where(path => path != ScenePaths.Root)).ToHashSet();
            if (doomed.Count == 0)
            {
                throw new EditException("a scene's root cannot be deleted");
            }

            draft.Remove(path => doomed.Contains(path) || ScenePaths.Ancestors(path).Any(doomed.Contains));
            foreach (string path in doomed.Where(scene.IsInherited))
            {
                draft.Add(path, new DataTable { ["remove"] = true });
            }
        });

    /// <summary>Brings back the inherited children that this file removes.</summary>
    public static void RestoreChildren(this OpenScene scene, string parent) =>
        scene.Edit("Restore nodes", draft => draft.Remove(scene.RemovedUnder(parent).Contains));

    public static HashSet<string> RemovedUnder(this OpenScene scene, string parent) =>
        [
            .. scene
                .Text.Entries.Where(entry =>
                    entry is { IsRemoval: true, Path: { } path } && ScenePaths.ParentOf(path) == parent)
                .Select(entry => entry.Path!),
        ];

    /// <summary>
    /// Moves nodes under a parent, last or before one of its children. They stay where they are in the world.
    /// </summary>
    public static void Move(this OpenScene scene, IEnumerable<string> paths, string parent, string? before = null)
    {
        var movers = scene.InTreeOrder(paths);
        var moves = new List<(string From, string To)>();
        before = before is null
            ? null
            : scene
                .After(before)
                .Prepend(before)
                .FirstOrDefault(path => !movers.Contains(path) && !scene.IsInherited(path));
        scene.Edit("Move nodes", draft =>
        {
            foreach (string path in movers)
            {
                RequireOwn(scene, path, "moved");
                if (ScenePaths.IsWithin(parent, path))
                {
                    throw new EditException("a node cannot be moved into itself");
                }

                bool stays = ScenePaths.ParentOf(path) == parent;
                moves.Add((path, stays ? path : scene.FreePath(draft, parent, ScenePaths.NameOf(path))));
                scene.Set(draft, stays ? [] : KeepPlace(scene, path, parent));
            }

            NodeLinks.Repair(scene, draft, moves);
            foreach (var (from, to) in moves)
            {
                var branch = draft.Branch(from);
                draft.Remove(path => ScenePaths.IsWithin(path, from));
                draft.AddBranch(branch, from, to, before);
            }
        });
        scene.Select(moves.Select(move => move.To));
    }

    /// <summary>Moves a node one place up (-1) or down (1) among its siblings.</summary>
    public static void Shift(this OpenScene scene, string path, int step)
    {
        RequireOwn(scene, path, "moved");
        var siblings = scene.ChildrenOf(ScenePaths.ParentOf(path));
        int to = siblings.IndexOf(path) + step;
        if (to >= 0 && to < siblings.Count)
        {
            scene.Move([path], ScenePaths.ParentOf(path), siblings.ElementAtOrDefault(step < 0 ? to : to + 1));
        }
    }

    public static List<string> ChildrenOf(this OpenScene scene, string parent) =>
        [.. scene.Stage.Find(parent)?.Children.Keys.Select(name => SceneBuilder.Join(parent, name)) ?? []];

    /// <summary>The outermost of some nodes, in the order of the tree.</summary>
    public static List<string> InTreeOrder(this OpenScene scene, IEnumerable<string> paths) =>
        [
            .. ScenePaths
                .Outermost(paths)
                .OrderBy(
                    path =>
                        ScenePaths
                            .Ancestors(path)
                            .Prepend(path)
                            .Reverse()
                            .Skip(1)
                            .Select(step =>
                                scene.Stage.Find(ScenePaths.ParentOf(step))!.Children.IndexOf(ScenePaths.NameOf(step)))
                            .ToArray(),
                    Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))),
        ];

    public static string FreePath(this OpenScene scene, SceneDraft draft, string parent, string name) =>
        draft.Claim(scene.Stage.Find(parent), parent, name);

    /// <summary>The siblings that follow a node.</summary>
    public static IEnumerable<string> After(this OpenScene scene, string path)
    {
        string parent = ScenePaths.ParentOf(path);
        var siblings = scene.Stage.Find(parent)!.Children;
        for (int index = siblings.IndexOf(ScenePaths.NameOf(path)) + 1; index < siblings.Count; index++)
        {
            yield return SceneBuilder.Join(parent, siblings.GetAt(index).Key);
        }
    }

    public static void RequireOwn(OpenScene scene, string path, string verb)
    {
        if (path == ScenePaths.Root || scene.IsInherited(path))
        {
            throw new EditException(
                path == ScenePaths.Root
                    ? $"a scene's root cannot be {verb}"
                    : $"'{path}' is another scene's, so it cannot be {verb} here; duplicate it and delete it");
        }
    }

    private static List<FieldChange> KeepPlace(OpenScene scene, string path, string parent)
    {
        var (node, above) = (scene.Stage.Live(path)!.Value, scene.Stage.Live(parent)!.Value);
        var was = node.Parent!.Value;
        if (
            node.Has<Transform3D>()
            && was.GlobalMatrix3D != above.GlobalMatrix3D
            && PortableMath.TryInvert(above.GlobalMatrix3D, out var inverse))
        {
            return Placement.Changes(
                path,
                node.Get<Transform3D>(),
                Transform3D.FromMatrix(PortableMath.Multiply(node.GlobalMatrix3D, inverse)));
        }

        return node.Has<Transform2D>() && was.GlobalMatrix2D != above.GlobalMatrix2D
            ? Placement.Changes(
                path,
                node.Get<Transform2D>(),
                Placement.FromMatrix(node.GlobalMatrix2D.Then(above.GlobalMatrix2D.Inverse())))
            : [];
    }
}
