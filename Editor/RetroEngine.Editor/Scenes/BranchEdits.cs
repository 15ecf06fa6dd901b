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
            foreach (string path in scene.InTreeOrder(paths.Where(path => path != ScenePaths.Root)))
            {
                string parent = ScenePaths.ParentOf(path);
                string? next = scene.After(path).FirstOrDefault(other => !scene.IsInherited(other));
                made.Add(scene.FreePath(draft, parent, ScenePaths.NameOf(path)));
                draft.AddBranch(EntriesOf(scene, path), path, made[^1], next);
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
            string name = path == ScenePaths.Root ? NodeEdits.NameFor(scene.Path) : ScenePaths.NameOf(path);
            draft.AddBranch(EntriesOf(scene, path), path, draft.Claim(null, ScenePaths.Root, name));
        }

        return draft.Text;
    }

    public static void Paste(this OpenScene scene, string parent, string text)
    {
        var copied = new SceneDraft(new SceneText(text));
        var tops = ScenePaths.Outermost([.. copied.Entries.Select(entry => entry.Path).OfType<string>()]);
        if (tops.Count == 0 || copied.Entries.Any(entry => entry.SyntaxFault is not null))
        {
            throw new EditException("the clipboard holds no nodes");
        }

        var made = new List<string>();
        scene.Edit("Paste nodes", draft =>
        {
            foreach (string top in tops)
            {
                made.Add(scene.FreePath(draft, parent, top == ScenePaths.Root ? "Node" : ScenePaths.NameOf(top)));
                draft.AddBranch(copied.Branch(top), top, made[^1]);
            }
        });
        scene.Select(made);
    }

    /// <summary>Writes a branch to a new scene file, and leaves an instance of it in the same place.</summary>
    public static void SaveBranch(this OpenScene scene, string path, string file)
    {
        NodeEdits.RequireOwn(scene, path, "saved as a scene");
        var branch = new SceneDraft(Empty);
        branch.AddBranch(EntriesOf(scene, path), path, ScenePaths.Root);
        var top = scene.Text.Find(path)!;
        scene.Edit("Save branch as scene", draft =>
        {
            // The place, and connections to the nodes around, belong to the instance and not to the new scene.
            bool leadsOut =
                top.Find(nameof(Connections))?.ToString().Contains("\"..", StringComparison.Ordinal) == true;
            foreach (var (key, _) in top.Components)
            {
                bool stays =
                    Names.Loose.Equals(key, nameof(Transform3D))
                    || Names.Loose.Equals(key, nameof(Transform2D))
                    || (leadsOut && Names.Loose.Equals(key, nameof(Connections)));
                (stays ? branch : draft).Set(stays ? ScenePaths.Root : path, [key], null);
            }

            draft.Remove(other => other != path && ScenePaths.IsWithin(other, path));
            draft.Set(path, ["instance"], file);
            scene.Workspace.CreateFile(file, branch.Text);
        });
    }

    private static List<SceneEntry> EntriesOf(OpenScene scene, string path) =>
        scene.IsInherited(path) || (path == ScenePaths.Root && (scene.IsPatch || scene.Text.Find(path) is null))
            ? [.. Describe(scene, path, scene.Stage.Find(path)!, null).Select(Empty.Spell)]
            :
            [
                .. scene
                    .Text.Entries.FindAll(entry => ScenePaths.IsWithin(entry.Path, path))
                    .OrderBy(entry => entry.Path != path),
            ];

    /// <summary>
    /// Writes out a branch that has no text here, as its differences from the defaults and from its instances.
    /// </summary>
    private static IEnumerable<DataTable> Describe(OpenScene scene, string path, SceneNode node, SceneNode? inherited)
    {
        var entry = new DataTable { ["path"] = path };
        bool isNew = inherited is null;
        if (node.InstanceOf is { } file && inherited?.InstanceOf != file)
        {
            (entry["instance"], inherited) = (file, scene.Stage.Load(file));
        }

        foreach (var (type, prototype) in node.Components)
        {
            var before = scene.ValueIn(inherited, [type.Name])!.AsTable();
            var fields = new DataTable();
            foreach (
                var (key, value) in type.GetValues(prototype)
                    .Where(field => !TomlValues.AreEqual(field.Value, before[field.Key])))
            {
                fields[key] = value;
            }

            if (fields.Count > 0 || inherited?.Find(type) is null)
            {
                entry[type.Name] = fields;
            }
        }

        foreach (var (type, _) in inherited?.Components.Where(component => node.Find(component.Type) is null) ?? [])
        {
            entry[type.Name] = false;
        }

        IEnumerable<DataTable> own = isNew || entry.Count > 1 ? [entry] : [];
        return own.Concat(
                inherited
                    ?.Children.Keys.Except(node.Children.Keys)
                    .Select(name => new DataTable { ["path"] = SceneBuilder.Join(path, name), ["remove"] = true })
                    ?? [])
            .Concat(
                node.Children.SelectMany(child =>
                    Describe(
                        scene,
                        SceneBuilder.Join(path, child.Key),
                        child.Value,
                        inherited?.Children.GetValueOrDefault(child.Key))));
    }
}
