namespace RetroEngine.Editor;

/// <summary>
/// Changes a value, given the present one. A preview shows it without making it a step of the history.
/// </summary>
internal delegate void SlotChange(Func<DataValue?, DataValue> update, bool isPreview = false);

/// <summary>One value that a row edits, wherever it is stored.</summary>
/// <param name="Key">Tells it from every other row.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Shape">What it may be.</param>
/// <param name="Get">Reads it.</param>
/// <param name="Change">Writes it.</param>
internal sealed record Slot(string Key, string Name, FieldShape Shape, Func<DataValue?> Get, SlotChange Change)
{
    public string Summary { get; init; } = "";

    /// <summary>Whether the file being edited sets it.</summary>
    public Func<bool> IsWritten { get; init; } = () => false;

    /// <summary>Whether setting it overrides a value of another file.</summary>
    public bool IsOverride { get; init; }

    public Action? Revert { get; init; }

    public Func<string?> Problem { get; init; } = () => null;

    /// <summary>The node from which a node path starts.</summary>
    public Func<string> Owner { get; init; } = () => ScenePaths.Root;

    /// <summary>A button at the row's end.</summary>
    public RowButton? Button { get; init; }

    public Slot ItemAt(int index) =>
        new(
            $"{Key}[{index}]",
            $"{index + 1}",
            Shape.Item,
            () => (Get() as DataList)?.ElementAtOrDefault(index),
            (update, isPreview) => Change(list => (list as DataList ?? []).Changed(index, update), isPreview))
        {
            Owner = Owner,
            Button = new(IconKind.Close, Palette.Muted, "Remove this item", () =>
                Change(list => (list as DataList ?? []).Without(index))),
        };

    public Slot Member(Field field) =>
        new(
            $"{Key}.{field.Name}",
            field.Name,
            FieldShape.Of(field),
            () => SceneEntry.Child(Get(), field.Name) ?? field.Default,
            (update, isPreview) =>
                Change(
                    table => table.Changed(field.Name, update(SceneEntry.Child(table, field.Name) ?? field.Default)),
                    isPreview))
        {
            Owner = Owner,
            Summary = field.Summary,
        };
}
