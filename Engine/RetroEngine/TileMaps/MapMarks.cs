namespace RetroEngine;

/// <summary>How a map's author marks what blocks: by its class, or by a true property of the same name.</summary>
internal static class MapMarks
{
    public const string Solid = "solid";
    public const string OneWay = "one_way";

    public static bool IsSolid(string className, IReadOnlyList<MapProperty>? properties) =>
        IsMarked(Solid, className, properties);

    /// <summary>An LDtk layer has no properties, so a layer's name can say that it is solid too.</summary>
    public static bool IsSolid(MapLayer layer) => IsSolid(layer.Class, layer.Properties)
        || layer.Name.ToLowerInvariant() is "solid" or "solids" or "collision" or "collisions";

    public static bool IsOneWay(string className, IReadOnlyList<MapProperty>? properties) =>
        IsMarked(OneWay, className, properties);

    private static bool IsMarked(string word, string className, IReadOnlyList<MapProperty>? properties) =>
        Names.Loose.Equals(className, word)
        || (properties ?? []).Any(property => property.IsTrue && Names.Loose.Equals(property.Name, word));
}
