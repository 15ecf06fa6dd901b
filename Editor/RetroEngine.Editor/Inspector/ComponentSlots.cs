using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>Makes the slots of the selected nodes' fields. A change goes to all of them.</summary>
/// <remarks>The slots follow the selection, so going to a similar node keeps the controls and refreshes them.</remarks>
internal sealed class ComponentSlots(Studio studio, OpenScene scene)
{
    /// <summary>What tells these rows from another scene's, or from those before the game's C# was rebuilt.</summary>
    public string Key { get; } = $"{scene.Stage.GetHashCode()} {scene.Inherited(scene.Current!) is null} ";

    private string Path => scene.Current ?? TreePaths.Root;

    public Slot Of(ComponentType type, Field field) =>
        Of([type.Name, field.Name], FieldShape.Of(field)) with { Summary = field.Summary };

    /// <summary>A script's own field. A number is never held to whole ones: Lua does not mean that by 1.</summary>
    public Slot Of(ScriptField field, string file)
    {
        var shape = new FieldShape(field.Kind == FieldKind.Int ? FieldKind.Float : field.Kind);
        var slot = Of([.. FieldKeys.ScriptFields, field.Name], shape, field.Default);
        return slot with { Summary = $"A field of {file}." };
    }

    /// <summary>Something written that the engine does not know. It is kept, and can be given a known name.</summary>
    public Slot Unknown(string[] keys, IEnumerable<Choice> known)
    {
        string name = keys[^1];

        async Task Relink()
        {
            if (await studio.Dialogs.Choose($"Relink {name} To", "Relink", known) is { } chosen)
            {
                scene.Relink(Path, keys, chosen);
            }
        }

        return Of(keys, new FieldShape(FieldKind.Data)) with
        {
            Get = () => scene.Text.Find(Path)?.Find(keys),
            Problem = () => ProblemAt(keys) ?? $"'{name}' is not known. It is kept as it is written.",
            Button = new RowButton(IconKind.LinkVariant, Palette.Warning, $"Relink {name}", studio.Guarded(Relink)),
        };
    }

    public Slot Instance()
    {
        string[] keys = [SceneKeys.Instance];

        void Change(Func<DataValue?, DataValue> update, bool isPreview)
        {
            string file = update(null).AsText();
            scene.RequireInstanceable(file);
            scene.Set("Set instance", new FieldChange(Path, keys, file.Length > 0 ? new DataText(file) : null));
        }

        return Of(keys, new FieldShape(FieldKind.Asset) { AssetType = typeof(Scene) }) with
        {
            Summary = "The scene that this node is an instance of.",
            IsWritten = () => false,
            Change = Change,
        };
    }

    private Slot Of(string[] keys, FieldShape shape, DataValue? otherwise = null)
    {
        string name = keys[^1];

        DataValue? ValueOf(string path) => scene.ShownValueOf(path, keys) ?? otherwise;

        List<FieldChange> ForAll(Func<string, DataValue?> valueFor) =>
            [.. scene.Selection.Select(path => new FieldChange(path, keys, valueFor(path)))];

        void Change(Func<DataValue?, DataValue> update, bool isPreview)
        {
            var changes = ForAll(path => update(ValueOf(path)));
            if (isPreview)
            {
                scene.Preview(changes);
            }
            else
            {
                scene.Set($"Set {name}", changes);
            }
        }

        return new Slot(Key + string.Join('.', keys) + shape.Kind + otherwise, name, shape, () => ValueOf(Path), Change)
        {
            Owner = () => Path,
            IsOverride = scene.Inherited(Path) is not null,
            IsWritten = () => scene.Text.Find(Path)?.Find(keys) is not null,
            Revert = () => scene.Set($"Revert {name}", ForAll(_ => null)),
            Problem = () => ProblemAt(keys),
        };
    }

    /// <summary>The message of a fault at a key or at its value.</summary>
    private string? ProblemAt(string[] keys)
    {
        var table = scene.Text.Find(Path)?.Find(keys[..^1]) as DataTable ?? [];
        var places = table
            .Where(entry => Names.Loose.Equals(entry.Key, keys[^1]))
            .SelectMany(entry => new[] { entry.Location, entry.Value.Location });
        var found = scene.Stage.Problems.Where(problem => problem.Node == Path && places.Contains(problem.InEntry));
        return found.FirstOrDefault()?.Fault.Message;
    }
}
