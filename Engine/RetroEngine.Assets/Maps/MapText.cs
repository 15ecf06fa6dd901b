namespace RetroEngine.Assets;

/// <summary>Parses a map editor's file, whether it is XML or JSON.</summary>
internal static class MapText
{
    public static DataNode Parse(byte[] bytes, string path)
    {
        string text = TextDecoder.Decode(bytes, path);
        return text.AsSpan().TrimStart() switch
        {
            [] => throw new ContentException(path, "the file is empty; save it again"),
            ['<', ..] => XmlTree.Parse(text, path),
            ['{' or '/', ..] => JsonTree.Parse(text, path),
            _ => throw new ContentException(path, "this is not a Tiled or LDtk file; save it again"),
        };
    }
}
