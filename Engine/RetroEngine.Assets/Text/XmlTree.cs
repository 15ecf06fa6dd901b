using System.Text;
using System.Xml;

namespace RetroEngine.Assets;

/// <summary>
/// Parses XML into <see cref="DataNode"/>s; a DTD is ignored, so entities never expand or reach other files.
/// </summary>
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
            // XML allows nothing before its declaration, but a stray blank line there harms no one.
            int start = text.Length - text.AsSpan().TrimStart().Length;
            int declarationEnd = text.IndexOf("?>", start, StringComparison.Ordinal) + 2;
            if (start > 0 && declarationEnd > start && text.AsSpan(start).StartsWith("<?xml"))
            {
                text = string.Concat(
                    text.AsSpan(start..declarationEnd), text.AsSpan(..start), text.AsSpan(declarationEnd));
            }

            using var reader = XmlReader.Create(new StringReader(text), settings);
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
                (text ??= new StringBuilder()).Append(reader.Value);
            }
        }

        element.Value = text?.ToString() ?? "";
        return element;
    }
}
