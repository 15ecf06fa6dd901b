using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A loaded Tiled map, Tiled tileset or LDtk project, which all the nodes that show it share.</summary>
public sealed class MapFile
{
    private readonly Dictionary<MapLayer, string> _names = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedDictionary<string, MapLayer> _tileLayers = new(StringComparer.OrdinalIgnoreCase);

    internal MapFile(MapData data, string path)
    {
        Data = data;
        Tiles = new TileSet(data.Tiles, [.. data.Images.Select(image => ToTexture(image, path))]);

        // The textures have copied the pixels.
        data.Images.Clear();
        foreach (var level in data.Levels)
        {
            NameLayers(data.IsWorld ? level.Name + "/" : "", level.Layers);
        }
    }

    /// <summary>The names of its layers of tiles, as <see cref="TileMap.Layer"/> takes them.</summary>
    internal IReadOnlyCollection<string> TileLayers => _tileLayers.Keys;

    internal MapData Data { get; }

    internal TileSet Tiles { get; }

    internal static MapFile Load(AssetContext file)
    {
        var map = new MapFile(MapImporter.Import(file, file.Path), file.Path);
        map.Data.Warnings.ForEach(file.App.Log.Report);
        return map;
    }

    internal string NameOf(MapLayer layer) => _names[layer];

    internal MapLayer? FindLayer(string name) =>
        name.Length == 0 ? _tileLayers.Values.FirstOrDefault() : _tileLayers.GetValueOrDefault(name);

    private static Texture ToTexture(Image image, string path)
    {
        if (Math.Max(image.Width, image.Height) > Texture.MaxSize)
        {
            throw new ContentException(
                path,
                $"an image is {image.Width}x{image.Height}; a texture is at most {Texture.MaxSize} pixels a side");
        }

        return new Texture(image.Width, image.Height, image.Pixels, mipmaps: false);
    }

    private void NameLayers(string prefix, List<MapLayer> layers)
    {
        foreach (var layer in layers)
        {
            string name = prefix + layer.Name;
            while (layer.Grid is not null && !_tileLayers.TryAdd(name, layer))
            {
                name = $"{name}@{_tileLayers.Count + 1}";
            }

            _names[layer] = name;
            NameLayers(name + "/", layer.Children);
        }
    }
}
