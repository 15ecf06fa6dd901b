namespace RetroEngine.Assets;

/// <summary>Reads what Tiled's XML and JSON spell differently, and its custom properties.</summary>
internal static class TiledNodes
{
    /// <summary>The items of a JSON array, or the XML elements that stand for them.</summary>
    public static IEnumerable<DataNode> Many(this DataNode node, string array, string element) =>
        node[array] is { } items ? items.Children : node.Elements(element);

    /// <summary>Tiled 1.9 alone wrote 'class' on objects and tiles, where other versions write 'type'.</summary>
    public static string? ClassName(this DataNode node) =>
        node.Text("class") is { Length: > 0 } name ? name : node.Text("type") is { Length: > 0 } type ? type : null;

    public static Vector2 Pair(this DataNode node, string x, string y, float fallback = 0) =>
        new(node.Float(x, fallback), node.Float(y, fallback));

    public static uint AsCell(this DataNode node) =>
        node.AsNumber() is >= int.MinValue and <= uint.MaxValue and var number
        ? (uint)(long)number
        : throw node.Fault($"'{node.Value}' is not a tile's number");

    public static IReadOnlyList<MapProperty> Properties(this DataNode node) =>
        [.. node.Items("properties").Select(property => property.Kind == DataKind.Object
            ? ReadProperty(property.Text("name"), property)
            : MapProperty.Of(property.Name, property))];

    private static MapProperty ReadProperty(string name, DataNode property)
    {
        var value = property["value"] ?? property;
        var text = new MapProperty(name, MapValueKind.Text, value.Value.ReplaceLineEndings("\n"), property.Location);
        return property.Text("type").ToLowerInvariant() switch
        {
            "int" or "float" => MapProperty.Of(name, value.Value.Length == 0 ? 0 : value.AsNumber(), property.Location),
            "bool" => MapProperty.Of(name, value.AsBool(), property.Location),
            "color" when Rgba.ParseArgb(value.Value) is { } c =>
                text with { Text = $"#{c.R:x2}{c.G:x2}{c.B:x2}{c.A:x2}" },
            "file" when value.Value.Length > 0 =>
                text with { Text = ContentPath.Resolve(property.Location.File, value.Value) },
            "object" => text with { Kind = MapValueKind.Reference },
            "class" when value == property => text with { Kind = MapValueKind.Table, Items = property.Properties() },
            "list" => text with
            {
                Kind = MapValueKind.List,
                Items = [.. property.Many("value", "item").Select(item => ReadProperty(name, item))],
            },
            _ when value != property && value.Kind != DataKind.Text => MapProperty.Of(name, value),
            _ => text,
        };
    }
}
