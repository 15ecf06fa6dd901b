namespace RetroEngine;

/// <summary>Turns a map's custom properties into the engine's plain data.</summary>
internal static class MapValues
{
    /// <param name="properties">What to convert.</param>
    /// <param name="pathTo">Gives the node path of the object with an id.</param>
    public static DataTable ToTable(IReadOnlyList<MapProperty> properties, Func<string, string>? pathTo = null)
    {
        var table = new DataTable { Location = properties.Count > 0 ? properties[0].Location : new SourceLocation("") };
        foreach (var property in properties)
        {
            table[property.Name] = ToValue(property, pathTo);
        }

        return table;
    }

    private static DataValue ToValue(MapProperty property, Func<string, string>? pathTo) => property.Kind switch
    {
        MapValueKind.Number when property.Number == (long)property.Number =>
            new DataNumber((long)property.Number) { Location = property.Location },
        MapValueKind.Number => new DataNumber(property.Number) { Location = property.Location },
        MapValueKind.Boolean => new DataBool(property.IsTrue) { Location = property.Location },
        MapValueKind.Reference => new DataText(pathTo?.Invoke(property.Text) ?? "") { Location = property.Location },
        MapValueKind.Table => ToTable(property.Items, pathTo),
        MapValueKind.List => ToList(property, pathTo),
        _ => new DataText(property.Text) { Location = property.Location },
    };

    private static DataList ToList(MapProperty property, Func<string, string>? pathTo)
    {
        var list = new DataList { Location = property.Location };
        foreach (var item in property.Items)
        {
            list.Add(ToValue(item, pathTo));
        }

        return list;
    }
}
