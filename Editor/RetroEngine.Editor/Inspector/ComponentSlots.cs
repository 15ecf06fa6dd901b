using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>Makes the slots of the selected nodes' fields. A change goes to all of them.</summary>
/// <remarks>
/// The slots follow the selection, so that going to a similar node keeps the controls and only refreshes them.
/// </remarks>
internal sealed class ComponentSlots(Studio studio, OpenScene scene)
{
    /// <summary>
    /// What tells these rows from another scene's, or from those before the game's C# was built again.
    /// </summary>
    public string Key { get; } = $"{scene.Stage.GetHashCode()} {scene.Inherited(scene.Current!) is null} ";

    private string Path => scene.Current ?? ScenePaths.Root;

    public Slot Of(ComponentType type, Field field) =>
        Of([type.Name, field.Name], FieldShape.Of(field), null) with
        {
            Summary = field.Summary,
            Button =
                studio.Timeline.IsRecording
                && field.Type.Kind is not (FieldKind.List or FieldKind.Struct or FieldKind.Data)
                    ? new(IconKind.KeyVariant, Palette.Muted, $"Insert a key for {field.Name}", () =>
                        studio.Timeline.InsertKey(Path, $"{type.Name}.{field.Name}"))
                    : null,
        };

    /// <summary>
    /// A script's own field. A number is never held to whole ones, since Lua does not mean that by 1.
    /// </summary>
    public Slot Of(ScriptField field, string file) =>
        Of(
            [nameof(Script), "fields", field.Name],
            new FieldShape(field.Kind == FieldKind.Int ? FieldKind.Float : field.Kind),
            field.Default) with
        {
            Summary = $"A field of {file}.",
        };

    /// <summary>Something written that the engine does not know. It is kept, and can be given a known name.</summary>
    public Slot Unknown(string[] keys, Func<IReadOnlyList<Choice>> known) =>
        Of(keys, new FieldShape(FieldKind.Data), null) with
        {
            Get = () => scene.Text.Find(Path)?.Find(keys),
            Problem = () => ProblemAt(keys) ?? $"'{keys[^1]}' is not known. It is kept as it is written.",
            Button = new(IconKind.LinkVariant, Palette.Warning, $"Relink {keys[^1]}", () => studio.Try(async () =>
                {
                    if (await studio.Dialogs.Choose($"Relink {keys[^1]} To", "Relink", known()) is { } name)
                    {
                        scene.Relink(Path, keys, name);
                    }
                })),
        };

    public Slot Instance() =>
        Of(["instance"], new FieldShape(FieldKind.Asset) { AssetType = typeof(Scene) }, null) with
        {
            Summary = "The scene that this node is an instance of.",
            IsWritten = () => false,
            Change = (update, _) =>
                scene.Set(
                    "Set instance",
                    [new(Path, ["instance"], update(null) is DataText { Value.Length: > 0 } file ? file : null)]),
        };

    private Slot Of(string[] keys, FieldShape shape, DataValue? otherwise)
    {
        void Change(Func<DataValue?, DataValue> update, bool isPreview)
        {
            var changes = scene
                .Selection.Select(target => new FieldChange(
                    target,
                    keys,
                    update(scene.ValueOf(target, keys) ?? otherwise)))
                .ToList();
            if (isPreview)
            {
                scene.Preview(changes);
            }
            else
            {
                scene.Set($"Set {keys[^1]}", changes);
            }
        }

        return new Slot(
            Key + string.Join('.', keys) + shape.Kind + otherwise,
            keys[^1],
            shape,
            () => scene.ValueOf(Path, keys) ?? otherwise,
            Change)
        {
            Owner = () => Path,
            IsOverride = scene.Inherited(Path) is not null,
            IsWritten = () => scene.Text.Find(Path)?.Find(keys) is not null,
            Revert = () =>
                scene.Set($"Revert {keys[^1]}", scene.Selection.Select(target => new FieldChange(target, keys, null))),
            Problem = () => ProblemAt(keys),
        };
    }

    private string? ProblemAt(string[] keys)
    {
        var entry = scene.Text.Find(Path);
        var written = (entry?.Find(keys[..^1]) as DataTable)?.FirstOrDefault(pair =>
            Names.Loose.Equals(pair.Key, keys[^1]));
        return scene
            .Stage.Problems.FirstOrDefault(problem =>
                problem.Node == Path
                && (problem.InEntry == written?.Location || problem.InEntry == written?.Value?.Location))
            ?.Fault.Message;
    }
}
