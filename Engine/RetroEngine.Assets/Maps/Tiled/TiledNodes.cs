namespace RetroEngine.Assets;

/// <summary>Reads what Tiled's XML and JSON spell differently, and its custom properties.</summary>
internal static class TiledNodes
{
    /// <summary>The items of a JSON array, or the XML elements that stand for them.</summary>
    public static IEnumerable<DataNode> Many(this DataNode node, string array, string element) =>
        node[array] is { } items ? items.Children : node.Elements(element);

    /// <summary>Tiled 1.9 alone wrote 'class' on objects and tiles, where other versions write 'type'.</summary>
    public static string? ClassName(this DataNode node) =>
        NullIfEmpty(node.Text("class")) ?? NullIfEmpty(node.Text("type"));

    public static uint AsCell(this DataNode node)
    {
        // Some tools write a flipped tile as a negative number.
        double number = node.AsNumber();
        return number is >= int.MinValue and <= uint.MaxValue
            ? (uint)(long)number
            : throw node.Fault($"'{node.Value}' is not a tile's number");
    }

    public static byte[] AsBase64(this DataNode node)
    {
        try
        {
            return Convert.FromBase64String(node.Value);
        }
        catch (FormatException)
        {
            throw node.Fault("the Base64 data is damaged; save the map again");
        }
    }

    public static IReadOnlyList<MapProperty> Properties(this DataNode node) =>
        [.. node.Items("properties").Select(ReadProperty)];

    private static string? NullIfEmpty(string text) => text.Length > 0 ? text : null;

    /// <summary>Before Tiled 1.2, JSON had plain members in place of a list of names, types and values.</summary>
    private static MapProperty ReadProperty(DataNode property) => property.Kind == DataKind.Object
        ? ReadProperty(property.Text("name"), property)
        : MapProperty.Of(property.Name, property);

    private static MapProperty ReadProperty(string name, DataNode property)
    {
        // XML keeps text of several lines, and the members of a class, inside the element.
        var value = property["value"] ?? property;
        var text = new MapProperty(name, MapValueKind.Text, value.Value.ReplaceLineEndings("\n"), property.Location);
        return property.Text("type").ToLowerInvariant() switch
        {
            "int" or "float" => MapProperty.Of(name, value.Value.Length == 0 ? 0 : value.AsNumber(), property.Location),
            "bool" => MapProperty.Of(name, value.AsBool(), property.Location),
            "color" when Rgba.ParseArgb(value.Value) is { } color =>
                text with { Text = $"#{color.R:x2}{color.G:x2}{color.B:x2}{color.A:x2}" },
            "file" when value.Value.Length > 0 => text with { Text = value.AsPath() },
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
