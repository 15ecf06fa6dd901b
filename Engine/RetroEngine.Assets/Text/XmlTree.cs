using System.Text;
using System.Xml;

namespace RetroEngine.Assets;

/// <summary>Parses XML into <see cref="DataNode"/>s. A DTD is ignored, so no entity expands or reads a file.</summary>
internal static class XmlTree
{
    public static DataNode Parse(string text, string path)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreWhitespace = true,
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(WithDeclarationFirst(text)), settings);
            return reader.MoveToContent() == XmlNodeType.Element
                ? ReadElement(reader, path)
                : throw new ContentException(path, "the XML holds no element");
        }
        catch (XmlException error)
        {
            string cause = error.Message.Split(" Line ")[0].TrimEnd('.');
            throw new ContentException(
                new SourceLocation(path, error.LineNumber, error.LinePosition), $"the XML is not valid: {cause}");
        }
    }

    /// <summary>XML allows no blank line before its declaration. Moving it behind keeps the line numbers.</summary>
    private static string WithDeclarationFirst(string text)
    {
        var rest = text.AsSpan().TrimStart();
        var blank = text.AsSpan(..^rest.Length);
        int end = rest.IndexOf("?>") + 2;
        bool isLate = !blank.IsEmpty && rest.StartsWith("<?xml") && end >= 2;
        return isLate ? string.Concat(rest[..end], blank, rest[end..]) : text;
    }

    private static DataNode ReadElement(XmlReader reader, string path)
    {
        var place = (IXmlLineInfo)reader;
        var element = new DataNode(
            reader.LocalName, DataKind.Object, new SourceLocation(path, place.LineNumber, place.LinePosition - 1));
        ContentLimits.Check(element.Location, "levels of nesting", reader.Depth, ContentLimits.Nesting);
        bool empty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            var location = new SourceLocation(path, place.LineNumber, place.LinePosition);
            element.Add(new DataNode(reader.LocalName, DataKind.Text, location) { Value = reader.Value });
        }

        StringBuilder? text = null;
        while (!empty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                element.Add(ReadElement(reader, path));
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                text ??= new StringBuilder();
                text.Append(reader.Value);
            }
        }

        element.Value = text?.ToString() ?? "";
        return element;
    }
}
