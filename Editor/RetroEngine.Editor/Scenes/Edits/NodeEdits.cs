namespace RetroEngine.Editor;

/// <summary>Edits of a scene's tree. Each is one step of the history, and selects what it has made.</summary>
internal static class NodeEdits
{
    /// <summary>The name of a node that nothing else gives one.</summary>
    public const string PlainName = "Node";

    public static void AddNode(this OpenScene scene, string parent, string name, DataTable keys)
    {
        string path = "";
        scene.Edit($"Add {name}", draft =>
        {
            path = scene.FreePath(draft, parent, name);
            draft.Add(path, keys);
        });
        scene.Select(path);
    }

    public static void Instance(this OpenScene scene, string parent, string file, DataTable? overrides = null)
    {
        scene.RequireInstanceable(file);
        var keys = new DataTable { [SceneKeys.Instance] = file };
        keys.Merge(overrides ?? []);
        scene.AddNode(parent, NameFor(file), keys);
    }

    public static void RequireInstanceable(this OpenScene scene, string file)
    {
        bool holdsThisScene =
            scene.Stage.Load(file) is not null && scene.App.Assets.Handle<Scene>(file).Files.Contains(scene.Path);
        if (file == scene.Path || holdsThisScene)
        {
            throw new EditException($"{file} cannot be instanced here, since this scene would then hold itself");
        }
    }

    /// <summary>A node's name from a file's: stone_wall.png gives StoneWall.</summary>
    public static string NameFor(string file)
    {
        string stem = ContentPath.FileName(file).Split('.')[0];
        string[] words = stem.Split(['_', '-', ' '], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0
            ? PlainName
            : string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
    }

    public static void Rename(this OpenScene scene, string path, string name)
    {
        name = name.Trim();
        scene.RequireOwn(path, "renamed");
        if (!TreeLinks.IsValidName(name) || name.Contains('\\'))
        {
            throw new EditException("a node's name is not empty, '.' or '..', and has no slash");
        }

        if (name == TreePaths.NameOf(path))
        {
            return;
        }

        string target = path;
        scene.Edit($"Rename {TreePaths.NameOf(path)}", draft =>
        {
            target = scene.FreePath(draft, TreePaths.ParentOf(path), name);
            NodeLinks.Repair(scene, draft, [new PathMove(path, target)]);
            draft.Rename(path, target);
        });
        scene.Select(target);
    }

    public static void Delete(this OpenScene scene, IEnumerable<string> paths)
    {
        var deleted = TreePaths.Outermost(paths.Where(path => path != TreePaths.Root)).ToHashSet();
        if (deleted.Count == 0)
        {
            throw new EditException("a scene's root cannot be deleted");
        }

        scene.Edit("Delete nodes", draft =>
        {
            draft.Remove(path => deleted.Contains(path) || TreePaths.Ancestors(path).Any(deleted.Contains));
            foreach (string path in deleted.Where(scene.IsInherited))
            {
                draft.Add(path, new DataTable { [SceneKeys.Remove] = true });
            }
        });
    }

    /// <summary>Brings back the inherited children that this file removes.</summary>
    public static void RestoreChildren(this OpenScene scene, string parent) =>
        scene.Edit("Restore nodes", draft => draft.Remove(scene.RemovedUnder(parent).Contains));

    public static HashSet<string> RemovedUnder(this OpenScene scene, string parent)
    {
        var removed = scene.Text.Entries.Where(entry => entry.IsRemoval).Select(entry => entry.Path).OfType<string>();
        return [.. removed.Where(path => TreePaths.ParentOf(path) == parent)];
    }

    /// <summary>Moves nodes under a parent, last or before a child of it. They stay put in the world.</summary>
    public static void Move(this OpenScene scene, IEnumerable<string> paths, string parent, string? before = null)
    {
        var movers = scene.InTreeOrder(paths);
        if (before is not null)
        {
            var candidates = scene.SiblingsAfter(before).Prepend(before);
            before = candidates.FirstOrDefault(path => !movers.Contains(path) && !scene.IsInherited(path));
        }

        var moves = new List<PathMove>();
        scene.Edit("Move nodes", draft =>
        {
            moves.AddRange(movers.Select(path => PlanMove(scene, draft, path, parent)));
            NodeLinks.Repair(scene, draft, moves);
            foreach (var (from, to) in moves)
            {
                var branch = draft.Branch(from);
                draft.Remove(path => TreePaths.IsWithin(path, from));
                draft.AddBranch(branch, from, to, before);
            }
        });
        scene.Select(moves.Select(move => move.To));
    }

    /// <summary>Moves a node one place up (-1) or down (1) among its siblings.</summary>
    public static void Shift(this OpenScene scene, string path, int step)
    {
        scene.RequireOwn(path, "moved");
        string parent = TreePaths.ParentOf(path);
        var siblings = scene.ChildrenOf(parent);
        int to = siblings.IndexOf(path) + step;
        if (to >= 0 && to < siblings.Count)
        {
            scene.Move([path], parent, siblings.ElementAtOrDefault(step < 0 ? to : to + 1));
        }
    }

    public static string FreePath(this OpenScene scene, SceneDraft draft, string parent, string name) =>
        draft.Claim(scene.Stage.Find(parent), parent, name);

    /// <summary>Refuses a node whose name and place this file does not decide.</summary>
    public static void RequireOwn(this OpenScene scene, string path, string verb)
    {
        if (path == TreePaths.Root)
        {
            throw new EditException($"a scene's root cannot be {verb}");
        }

        if (scene.IsInherited(path))
        {
            throw new EditException(
                $"'{path}' is another scene's, so it cannot be {verb} here; duplicate it and delete it");
        }
    }

    private static PathMove PlanMove(OpenScene scene, SceneDraft draft, string path, string parent)
    {
        scene.RequireOwn(path, "moved");
        if (TreePaths.IsWithin(parent, path))
        {
            throw new EditException("a node cannot be moved into itself");
        }

        if (TreePaths.ParentOf(path) == parent)
        {
            return new PathMove(path, path);
        }

        scene.Set(draft, Placement.KeepPlace(path, scene.Stage.Live(path)!.Value, scene.Stage.Live(parent)!.Value));
        return new PathMove(path, scene.FreePath(draft, parent, TreePaths.NameOf(path)));
    }
}
