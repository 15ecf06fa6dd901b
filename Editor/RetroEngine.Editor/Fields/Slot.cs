namespace RetroEngine.Editor;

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

    /// <summary>Takes it out of the file, which is offered while it <see cref="IsWritten"/>.</summary>
    public Action Revert { get; init; } = () => { };

    public Func<string?> Problem { get; init; } = () => null;

    /// <summary>The node from which a node path starts.</summary>
    public Func<string> Owner { get; init; } = () => TreePaths.Root;

    /// <summary>A button at the row's end.</summary>
    public RowButton? Button { get; init; }

    /// <summary>Its value if that is text, and otherwise none.</summary>
    public string Text => (Get() as DataText)?.Value ?? "";

    public Slot ItemAt(int index)
    {
        static DataList Items(DataValue? list) => list as DataList ?? [];

        void ChangeItem(Func<DataValue?, DataValue> update, bool isPreview) =>
            Change(list => Items(list).Changed(index, update), isPreview);

        void Remove() => Change(list => Items(list).Without(index));

        DataValue? GetItem() => Items(Get()).ElementAtOrDefault(index);

        return new Slot($"{Key}[{index}]", $"{index + 1}", Shape.Item, GetItem, ChangeItem)
        {
            Owner = Owner,
            Button = new RowButton(IconKind.Close, Palette.Muted, "Remove this item", Remove),
        };
    }

    public Slot Member(Field field)
    {
        DataValue ValueIn(DataValue? table) => table.At(field.Name) ?? field.Default;

        void ChangeMember(Func<DataValue?, DataValue> update, bool isPreview) =>
            Change(table => table.Changed(field.Name, update(ValueIn(table))), isPreview);

        return new Slot($"{Key}.{field.Name}", field.Name, FieldShape.Of(field), () => ValueIn(Get()), ChangeMember)
        {
            Owner = Owner,
            Summary = field.Summary,
        };
    }
}
