namespace RetroEngine.Editor;

/// <summary>Edits that copy whole branches: duplicate, copy and paste, and saving a branch as a scene.</summary>
internal static class BranchEdits
{
    private static readonly SceneText Empty = new(SceneText.Blank);

    public static void Duplicate(this OpenScene scene, IEnumerable<string> paths)
    {
        var made = new List<string>();
        scene.Edit("Duplicate nodes", draft =>
        {
            foreach (string path in scene.InTreeOrder(paths.Where(path => path != TreePaths.Root)))
            {
                string? next = scene.SiblingsAfter(path).FirstOrDefault(other => !scene.IsInherited(other));
                string copy = scene.FreePath(draft, TreePaths.ParentOf(path), TreePaths.NameOf(path));
                draft.AddBranch(EntriesOf(scene, path), path, copy, next);
                made.Add(copy);
            }
        });
        scene.Select(made);
    }

    /// <summary>The branches as the text of a scene, which can be pasted here or into any text editor.</summary>
    public static string Copy(this OpenScene scene, IEnumerable<string> paths)
    {
        var draft = new SceneDraft(Empty);
        foreach (string path in scene.InTreeOrder(paths))
        {
            string name = path == TreePaths.Root ? NodeEdits.NameFor(scene.Path) : TreePaths.NameOf(path);
            draft.AddBranch(EntriesOf(scene, path), path, draft.Claim(null, TreePaths.Root, name));
        }

        return draft.Text;
    }

    public static void Paste(this OpenScene scene, string parent, string text)
    {
        var copied = new SceneDraft(new SceneText(text));
        var tops = TreePaths.Outermost(copied.Entries.Select(entry => entry.Path).OfType<string>().Distinct());
        if (tops.Count == 0 || copied.Entries.Any(entry => entry.SyntaxFault is not null))
        {
            throw new EditException("the clipboard holds no nodes");
        }

        var made = new List<string>();
        scene.Edit("Paste nodes", draft =>
        {
            foreach (string top in tops)
            {
                string name = top == TreePaths.Root ? NodeEdits.PlainName : TreePaths.NameOf(top);
                string copy = scene.FreePath(draft, parent, name);
                draft.AddBranch(copied.Branch(top), top, copy);
                made.Add(copy);
            }
        });
        scene.Select(made);
    }

    /// <summary>Writes a branch to a new scene file, and leaves an instance of it in the same place.</summary>
    public static void SaveBranch(this OpenScene scene, string path, string file)
    {
        scene.RequireOwn(path, "saved as a scene");
        var branch = new SceneDraft(Empty);
        branch.AddBranch(EntriesOf(scene, path), path, TreePaths.Root);
        branch.Set(TreePaths.Root, [SceneKeys.Add], null);
        scene.Edit("Save branch as scene", draft =>
        {
            foreach (var component in scene.Text.Find(path)!.Components)
            {
                if (BelongsToInstance(component))
                {
                    branch.Set(TreePaths.Root, [component.Key], null);
                }
                else
                {
                    draft.Set(path, [component.Key], null);
                }
            }

            draft.Remove(other => other != path && TreePaths.IsWithin(other, path));
            draft.Set(path, [SceneKeys.Instance], file);
            scene.Workspace.CreateFile(file, branch.Text);
        });
    }

    /// <summary>A node's place, and its connections to the nodes around, mean nothing in a scene of its own.</summary>
    private static bool BelongsToInstance(DataEntry component)
    {
        bool Is(string name) => Names.Loose.Equals(component.Key, name);

        static bool LeadsOut(DataValue connection) => connection.TextAt(nameof(Connection.To)) is
            ['/', ..] or ['.', '.', ..];

        return Is(nameof(Transform3D))
            || Is(nameof(Transform2D))
            || (Is(nameof(Connections)) && component.Value.ListAt(nameof(Connections.Signals)).Any(LeadsOut));
    }

    /// <summary>The text of a branch, its top first: as this file has it or, if it does not, written out.</summary>
    private static List<SceneEntry> EntriesOf(OpenScene scene, string path)
    {
        bool isRootWithoutText = path == TreePaths.Root && (scene.IsPatch || scene.Text.Find(path) is null);
        if (scene.IsInherited(path) || isRootWithoutText)
        {
            return BranchWriter.Write(scene, path).ConvertAll(Empty.Spell);
        }

        var entries = scene.Text.Entries.Where(entry => TreePaths.IsWithin(entry.Path, path));
        return [.. entries.OrderBy(entry => entry.Path != path)];
    }
}
