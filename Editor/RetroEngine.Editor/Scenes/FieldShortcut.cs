namespace RetroEngine.Editor;

/// <summary>
/// Follows an edit that only changes fields by making just those nodes anew, so that its cost is not the scene's size.
/// </summary>
/// <param name="stage">Holds the scene as it was built from the earlier text.</param>
/// <param name="scenePath">The scene's file.</param>
internal sealed class FieldShortcut(Stage stage, string scenePath)
{
    /// <summary>The scene's new root; or null if the edit could have any other effect, or has a fault.</summary>
    public SceneNode? Follow(SceneText before, SceneText after)
    {
        if (before.Entries.Count != after.Entries.Count || before.Head != after.Head || before.Tail != after.Tail)
        {
            return null;
        }

        var builder = new SceneBuilder(new AssetContext(stage.App, scenePath));
        var root = stage.Root;
        foreach (var (old, entry) in before.Entries.Zip(after.Entries))
        {
            if (old.Source == entry.Source)
            {
                continue;
            }

            bool isSimple = ChangesOnlyFields(old, entry) && before.Find(entry.Path!) == old;
            if (!isSimple || Build(entry, after) is not { } built)
            {
                return null;
            }

            root = root.EditableBy(builder);
            var node = MakeEditable(root, entry.Path!, builder);
            Array.ForEach(node.Components, component => node.Set(component.Type, null));
            Array.ForEach(built.Components, component => node.Set(component.Type, component.Prototype));
        }

        root.Finish();
        return root;
    }

    /// <summary>Copies the nodes on the way to one, since built nodes are shared.</summary>
    private static SceneNode MakeEditable(SceneNode root, string path, SceneBuilder builder)
    {
        var node = root;
        foreach (string name in TreePaths.Steps(path))
        {
            var child = node.Children[name].EditableBy(builder);
            node.SetChild(name, child);
            node = child;
        }

        return node;
    }

    private bool ChangesOnlyFields(SceneEntry old, SceneEntry entry) =>
        entry.Path is { } path
        && stage.Find(path) is not null
        && !stage.Problems.Any(problem => problem.Node == path)
        && SceneFileReader.NodeKeys.All(key => TomlValues.AreEqual(old.Find(key), entry.Find(key)))
        && old.Components.All(component => entry.Find(component.Key) is not null)
        && !entry.Components.Any(MayHoldNodePath);

    /// <summary>Node paths can only be checked against the whole scene.</summary>
    private bool MayHoldNodePath(DataEntry component)
    {
        var type = stage.App.Components.Find(component.Key);
        return (component.Value as DataTable ?? [])
            .Select(field => type?.FindField(field.Key)?.Type)
            .Any(field => (field?.Item ?? field)?.Kind is FieldKind.NodePath or FieldKind.Struct or FieldKind.List);
    }

    private SceneNode? Build(SceneEntry entry, SceneText text)
    {
        var builder = new SceneBuilder(new AssetContext(stage.App, scenePath));
        var node = builder.Find(TreePaths.Root)!;
        foreach (var (type, prototype) in stage.Inherited(text, entry.Path!)?.Components ?? [])
        {
            node.Set(type, prototype);
        }
        foreach (var component in entry.Components)
        {
            builder.Override(TreePaths.Root, component, []);
        }

        return builder.Faults.All.Count == 0 ? node : null;
    }
}
