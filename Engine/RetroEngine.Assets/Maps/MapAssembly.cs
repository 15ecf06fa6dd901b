using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>What the readers of one map share: its images, each loaded once, its tiles and its limits.</summary>
internal sealed class MapAssembly(IFileReader files, MapData map)
{
    private readonly Dictionary<(string Path, Rgba? Key), int> _images = [];
    private readonly Dictionary<int, Fault> _missing = [];
    private readonly Budget _pixels = new("pixels in one map's images", ContentLimits.TotalPixels);
    private int _highestTile;
    private int _pictures;

    public MapData Map => map;

    public Budget Cells { get; } = new("cells", ContentLimits.MapCells);

    public Budget Nodes { get; } = new("layers and objects", ContentLimits.Nodes);

    public int NextTile => _highestTile + 1;

    /// <summary>Reads the tileset, template or level that a map names.</summary>
    public DataNode ParseFile(DataNode name)
    {
        string path = name.AsPath();
        return MapText.Parse(files.ReadNamedAt(name.Location, path), path);
    }

    /// <summary>Gives an image's index. A missing one gets a negative index, and is an error only if used.</summary>
    public int LoadImage(DataNode name, Rgba? transparent = null)
    {
        string path = name.AsPath();
        if (!_images.TryGetValue((path, transparent), out int index))
        {
            index = ReadImage(name.Location, path, transparent);
            _images[(path, transparent)] = index;
        }

        return index;
    }

    public int AddImage(byte[] bytes, string path, Rgba? transparent)
    {
        var image = Image.Decode(bytes, path);
        _pixels.Spend(path, image.Colors.Length);
        if (transparent is { } key)
        {
            image.Colors.Replace(key, default);
        }

        map.Images.Add(image);
        return map.Images.Count - 1;
    }

    public int AddTile(SourceLocation where, long number, MapTile tile)
    {
        ContentLimits.Check(where, "tile numbers", number, CellGrid.NumberMask - ContentLimits.MapTiles);
        _highestTile = Math.Max(_highestTile, (int)number);
        return Store(where, (int)number, tile);
    }

    /// <summary>Pictures are numbered from the top down, so that a stray cell never shows one.</summary>
    public int AddPicture(SourceLocation where, MapTile tile)
    {
        int number = (int)CellGrid.NumberMask - _pictures;
        _pictures++;
        return Store(where, number, tile);
    }

    /// <summary>Throws for the missing images that something shows; warns of others and of unknown tiles.</summary>
    public MapData Finish()
    {
        // A tileset on its own is there to be shown.
        HashSet<int> shown = map.Levels.Count == 0 ? [.. _missing.Keys] : [];
        foreach (var layer in map.AllLayers)
        {
            var used = TilesOf(layer).ToLookup(map.Tiles.ContainsKey);
            shown.UnionWith(used[true].Select(number => map.Tiles[number].Image));
            foreach (int unknown in used[false].Take(1))
            {
                string message = $"layer '{layer.Name}' uses tile {unknown}, which no tileset has";
                map.Warnings.Add(new Fault(layer.Location, message, FaultSeverity.Warning));
            }
        }

        if (shown.Overlaps(_missing.Keys))
        {
            throw new ContentException([.. _missing.Keys.Where(shown.Contains).Select(index => _missing[index])]);
        }

        map.Warnings.AddRange(_missing.Values.Select(fault => fault with { Severity = FaultSeverity.Warning }));
        return map;
    }

    private static IEnumerable<int> TilesOf(MapLayer layer) => layer.Planes
        .SelectMany(plane => plane.Filled())
        .Select(cell => cell.Value)
        .Concat(layer.Objects.Select(each => each.Cell))
        .Select(CellGrid.NumberOf)
        .Append(layer.Picture?.Tile ?? 0)
        .Where(number => number != 0)
        .Distinct();

    /// <summary>Cuts a tile down to what its image has, keeping that part where it would have been drawn.</summary>
    private static MapTile CutToFit(MapTile tile, Image image)
    {
        var inside = Rectangle.Intersect(tile.Source, new Rectangle(0, 0, image.Width, image.Height));
        if (inside == tile.Source)
        {
            return tile;
        }

        return tile with
        {
            Source = inside,
            Size = new Vector2(inside.Width, inside.Height),
            Offset = tile.Offset + new Vector2(0, inside.Height - tile.Size.Y),
        };
    }

    private int ReadImage(SourceLocation where, string path, Rgba? transparent)
    {
        byte[] bytes;
        try
        {
            bytes = files.ReadNamedAt(where, path);
        }
        catch (ContentException missing)
        {
            int index = -1 - _missing.Count;
            _missing[index] = missing.Faults[0];
            return index;
        }

        return AddImage(bytes, path, transparent);
    }

    private int Store(SourceLocation where, int number, MapTile tile)
    {
        ContentLimits.Check(where, "tiles", map.Tiles.Count + 1, ContentLimits.MapTiles);
        map.Tiles[number] = tile.Image < 0 ? tile : CutToFit(tile, map.Images[tile.Image]);
        return number;
    }
}
