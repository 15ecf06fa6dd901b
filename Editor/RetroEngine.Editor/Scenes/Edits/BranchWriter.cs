namespace RetroEngine.Editor;

/// <summary>Writes out a built branch, as its differences from the defaults and from the scenes it instances.</summary>
internal sealed class BranchWriter
{
    private readonly OpenScene _scene;
    private readonly List<DataTable> _entries = [];

    private BranchWriter(OpenScene scene) => _scene = scene;

    public static List<DataTable> Write(OpenScene scene, string path)
    {
        var writer = new BranchWriter(scene);
        writer.Add(path, scene.Stage.Find(path)!, null);
        return writer._entries;
    }

    private void Add(string path, SceneNode node, SceneNode? inherited)
    {
        var entry = new DataTable { [SceneKeys.Path] = path };
        bool isNew = inherited is null;
        if (node.InstanceOf is { } file && inherited?.InstanceOf != file)
        {
            entry[SceneKeys.Instance] = file;
            inherited = _scene.Stage.Load(file);
        }

        AddComponents(entry, node, inherited);
        if (isNew || entry.Count > 1)
        {
            _entries.Add(entry);
        }

        foreach (string name in inherited?.Children.Keys.Except(node.Children.Keys) ?? [])
        {
            _entries.Add(new DataTable { [SceneKeys.Path] = TreePaths.Join(path, name), [SceneKeys.Remove] = true });
        }

        foreach (var (name, child) in node.Children)
        {
            Add(TreePaths.Join(path, name), child, inherited?.Children.GetValueOrDefault(name));
        }
    }

    private void AddComponents(DataTable entry, SceneNode node, SceneNode? inherited)
    {
        foreach (var (type, prototype) in node.Components)
        {
            var before = _scene.ValueIn(inherited, [type.Name])!.AsTable();
            var fields = new DataTable();
            foreach (var (key, value) in type.GetValues(prototype))
            {
                if (!TomlValues.AreEqual(value, before.Find(key)))
                {
                    fields[key] = value;
                }
            }

            if (fields.Count > 0 || inherited?.Find(type) is null)
            {
                entry[type.Name] = fields;
            }
        }

        foreach (var (type, _) in inherited?.Components ?? [])
        {
            if (node.Find(type) is null)
            {
                entry[type.Name] = false;
            }
        }
    }
}
