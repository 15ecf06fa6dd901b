namespace RetroEngine.Assets;

/// <summary>What a <see cref="MapProperty"/> holds.</summary>
internal enum MapValueKind
{
    /// <summary>Any text; a colour is #RRGGBBAA, and a file's path starts at the project's root.</summary>
    Text,
    Number,
    Boolean,

    /// <summary>The id of an object.</summary>
    Reference,
    List,
    Table,
}

/// <summary>A custom property or field, as the map's editor typed it.</summary>
internal sealed record MapProperty(string Name, MapValueKind Kind, string Text, SourceLocation Location)
{
    public double Number { get; init; }

    public IReadOnlyList<MapProperty> Items { get; init; } = [];

    public bool IsTrue => Text.Equals("true", StringComparison.OrdinalIgnoreCase);

    public static MapProperty Of(string name, double number, SourceLocation location) =>
        new(name, MapValueKind.Number, "", location) { Number = number };

    public static MapProperty Of(string name, bool flag, SourceLocation location) =>
        new(name, MapValueKind.Boolean, flag ? "true" : "false", location);

    /// <summary>A JSON value as it stands.</summary>
    public static MapProperty Of(string name, DataNode value) => value.Kind switch
    {
        DataKind.Number => Of(name, value.AsNumber(), value.Location),
        DataKind.Boolean => Of(name, value.AsBool(), value.Location),
        DataKind.Text => new(name, MapValueKind.Text, value.Value, value.Location),
        _ => new(name, value.Kind == DataKind.Object ? MapValueKind.Table : MapValueKind.List, "", value.Location)
        {
            Items =
            [
                .. value.Integers.Select(number => Of(name, number, value.Location)),
                .. value.Children.Select(item => Of(item.Name, item)),
            ],
        },
    };

    /// <summary>The defaults, except those that the overrides name, and then the overrides.</summary>
    public static IReadOnlyList<MapProperty> Merge(
        IReadOnlyList<MapProperty> defaults, IReadOnlyList<MapProperty> overrides)
    {
        if (defaults.Count == 0 || overrides.Count == 0)
        {
            return defaults.Count == 0 ? overrides : defaults;
        }

        var kept = defaults.ExceptBy(overrides.Select(property => property.Name), property => property.Name);
        return [.. kept, .. overrides];
    }
}
