namespace RetroEngine.Assets;

/// <summary>Reads Tiled maps and tilesets, as XML or JSON, and LDtk projects.</summary>
internal static class MapImporter
{
    /// <summary>A Tiled map may also be named .json or .xml, which alone do not say that a file is one.</summary>
    public static IReadOnlyList<string> Extensions { get; } = [".tmx", ".tmj", ".ldtk"];

    public static IReadOnlyList<string> TilesetExtensions { get; } = [".tsx", ".tsj"];

    /// <summary>Reads a map. A tileset alone gives a map with tiles and no level.</summary>
    public static MapData Import(IFileReader files, string path)
    {
        var root = MapText.Parse(files.ReadBytes(path), path);
        return root["defs"] is not null ? LdtkReader.Read(files, root) : TiledReader.Read(files, root);
    }
}
