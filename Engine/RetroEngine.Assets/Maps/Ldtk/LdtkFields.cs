namespace RetroEngine.Assets;

/// <summary>Reads the fields of an LDtk level or entity. Paths always start at the project's file.</summary>
internal static class LdtkFields
{
    public static List<MapProperty> Of(DataNode owner, string project)
    {
        var properties = new List<MapProperty>();
        foreach (var field in owner.Items("fieldInstances"))
        {
            if (field["__value"] is { } value)
            {
                properties.Add(Read(field.Text("__identifier"), value, field.Text("__type"), project));
            }
        }

        return properties;
    }

    private static MapProperty Read(string name, DataNode value, string type, string project)
    {
        MapProperty Text(MapValueKind kind, string text) => new(name, kind, text, value.Location);
        MapProperty List(IEnumerable<MapProperty> items) => Text(MapValueKind.List, "") with { Items = [.. items] };

        return value.Kind switch
        {
            DataKind.Array => List(value.Children.Select(item => Read(name, item, type, project))),
            DataKind.Object when value["entityIid"] is { } id => Text(MapValueKind.Reference, id.Value),
            DataKind.Object when value["cx"] is { } column =>
                List([MapProperty.Of(name, column), MapProperty.Of(name, value.Required("cy"))]),
            DataKind.Text when type is "FilePath" or "Array<FilePath>" =>
                Text(MapValueKind.Text, ContentPath.Resolve(project, value.Value)),
            _ => MapProperty.Of(name, value),
        };
    }
}
