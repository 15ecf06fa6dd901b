namespace RetroEngine;

/// <summary>
/// Applies a map's properties to a node: <c>Sprite2D.flip_h</c> and <c>Child/Sprite2D.flip_h</c> set that field, and
/// a bare <c>speed</c> sets the field of that name in the node's script or, without one, in an instance's components.
/// </summary>
internal sealed class MapOverrides(SceneBuilder scene, ComponentRegistry components)
{
    // The component of scripts, and the field of it that holds the values that a script declares.
    private const string ScriptComponent = "Script";
    private const string ScriptValues = "fields";

    private readonly NodePathCheck _paths = new(scene);

    public void Apply(string path, DataTable properties)
    {
        // Named components come first, so that a bare name can reach one that a property has added.
        foreach (var entry in properties.OrderBy(entry => !IsQualified(entry)))
        {
            scene.Faults.Try(() =>
            {
                if (IsQualified(entry))
                {
                    ApplyQualified(path, entry);
                }
                else
                {
                    ApplyBare(path, entry);
                }
            });
        }
    }

    public void CheckNodePaths() => _paths.Run();

    private static DataValue ForField(Field? field, DataValue value)
    {
        bool takesText =
            field?.Type.Kind is null or FieldKind.Text or FieldKind.Enum or FieldKind.Color or FieldKind.NodePath
                or FieldKind.Asset or FieldKind.Data;
        return takesText ? value : TomlInText.Read(value);
    }

    private static DataTable TableOf(string key, DataValue value) => new() { Location = value.Location, [key] = value };

    /// <summary>Other tools' properties may have dots too, so only a capital or a known component claims one.</summary>
    private bool IsQualified(DataEntry entry) => ContentPath.FileName(entry.Key).Split('.') switch
    {
        [var name] => entry.Value is DataTable && components.Find(name) is not null,
        [var name, ..] => name is [>= 'A' and <= 'Z', ..] || components.Find(name) is not null,
        _ => false,
    };

    private void ApplyQualified(string path, DataEntry entry)
    {
        var (child, name) = SceneBuilder.Split(entry.Key);
        string target = child == "." ? path : SceneBuilder.Join(path, child);
        if (scene.Find(target) is null)
        {
            throw entry.Value.Fault($"the object has no child '{child}'{scene.Hint(target)}");
        }

        string[] steps = name.Split('.', ContentLimits.Nesting);
        var value = steps.Length == 2
            ? ForField(components.Find(steps[0])?.FindField(steps[1]), entry.Value)
            : entry.Value;
        for (int i = steps.Length - 1; i > 0; i--)
        {
            value = TableOf(steps[i], value);
        }

        Override(target, steps[0], value);
    }

    private void ApplyBare(string path, DataEntry entry)
    {
        var node = scene.Find(path)!;
        var types = node.Components.Select(component => component.Type).ToList();
        bool listsTiles =
            Names.Loose.Equals(entry.Key, MapMarks.Solid) || Names.Loose.Equals(entry.Key, MapMarks.OneWay);
        if (listsTiles && types.Exists(type => type.Type == typeof(TileMap)))
        {
            var tiles = entry.Value switch
            {
                DataBool flag => new DataText(flag.Value ? "*" : ""),
                _ => entry.Value,
            };
            Override(path, nameof(TileMap), TableOf(entry.Key, tiles));
            return;
        }

        if (types.Exists(type => type.Name == ScriptComponent))
        {
            Override(path, ScriptComponent, TableOf(ScriptValues, TableOf(entry.Key, entry.Value)));
            return;
        }

        // Maps made for other engines have properties of any name, which must not reach the map's own components.
        var owners = types.FindAll(type =>
            node.InstanceOf is not null && type.Type != typeof(MapObject) && type.FindField(entry.Key) is not null);
        if (owners.Count > 1)
        {
            string choices = string.Join(" or ", owners.Select(type => $"{type.Name}.{entry.Key}"));
            throw entry.Value.Fault($"'{entry.Key}' could be {choices}; name it so");
        }

        if (owners is [var owner])
        {
            Override(path, owner.Name, TableOf(entry.Key, ForField(owner.FindField(entry.Key), entry.Value)));
        }
    }

    private void Override(string path, string component, DataValue fields) =>
        _paths.Note(path, scene.Override(path, new DataEntry(component, fields), []), fields);
}
