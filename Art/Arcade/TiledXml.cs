using System.Xml.Linq;

namespace Mirrorkeep.Art;

/// <summary>Writes the XML of Tiled's maps and tilesets.</summary>
internal static class TiledXml
{
    /// <summary>An element whose attributes are given as <c>name=value</c>, with spaces between them.</summary>
    public static XElement Element(string name, FormattableString attributes, params object[] content) => new(
        name,
        FormattableString.Invariant(attributes).ReplaceLineEndings(" ").Split(' ')
            .Select(pair => pair.Split('='))
            .Select(pair => new XAttribute(pair[0], pair[1])),
        content);

    public static XElement Property(string name, string value) =>
        new("properties", new XElement("property", new XAttribute("name", name), new XAttribute("value", value)));

    public static string ToText(XElement root) =>
        $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";
}
