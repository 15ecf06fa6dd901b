using System.Drawing;

namespace RetroEngine.Assets;

/// <summary>
/// What the readers of one map share: its images, each loaded once, and the counts that limits apply to.
/// </summary>
internal sealed class MapAssembly(IFileReader files, MapData map)
{
    private readonly Dictionary<(string Path, Rgba? Key), int> _images = [];
    private readonly Dictionary<int, Fault> _missing = [];
    private long _pixels;
    private long _cells;
    private long _nodes;
    private int _highestTile;
    private int _pictures;

    public IFileReader Files => files;

    public MapData Map => map;

    public int NextTile => _highestTile + 1;

    /// <summary>
    /// Gives an image's index. A missing one gets a negative index, and is an error only if it is used.
    /// </summary>
    public int LoadImage(DataNode name, Rgba? transparent = null)
    {
        string path = ContentPath.Resolve(name.Location.File, name.Value);
        if (_images.TryGetValue((path, transparent), out int index))
        {
            return index;
        }

        byte[] bytes;
        try
        {
            bytes = files.ReadNamedAt(name.Location, path);
        }
        catch (ContentException missing)
        {
            index = -1 - _missing.Count;
            _missing[index] = missing.Faults[0];
            return _images[(path, transparent)] = index;
        }

        return _images[(path, transparent)] = AddImage(bytes, path, transparent);
    }

    public int AddImage(byte[] bytes, string path, Rgba? transparent)
    {
        var image = Image.Decode(bytes, path);
        ContentLimits.Check(
            path, "pixels in one map's images", _pixels += image.Colors.Length, ContentLimits.TotalPixels);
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
    public int AddPicture(SourceLocation where, MapTile tile) =>
        Store(where, (int)CellGrid.NumberMask - _pictures++, tile);

    public void SpendCells(SourceLocation where, long count) =>
        ContentLimits.Check(where, "cells", _cells += count, ContentLimits.MapCells);

    public void SpendNode(SourceLocation where) =>
        ContentLimits.Check(where, "layers and objects", ++_nodes, ContentLimits.Nodes);

    /// <summary>
    /// Throws for the missing images that something shows, and warns of the others and of unknown tiles.
    /// </summary>
    public MapData Finish()
    {
        var needed = new SortedSet<int>();
        foreach (var layer in map.AllLayers)
        {
            var cells = layer.Planes.SelectMany(plane => plane.Filled()).Select(cell => cell.Value)
                .Concat(layer.Objects.Select(each => each.Cell))
                .Append((uint)(layer.Picture?.Tile ?? 0));
            var used = cells.Select(cell => (int)(cell & CellGrid.NumberMask)).Where(number => number != 0).Distinct()
                .ToList();
            needed.UnionWith(
                used.Select(number => map.Tiles.GetValueOrDefault(number)?.Image ?? 0).Where(_missing.ContainsKey));
            if (used.Find(number => !map.Tiles.ContainsKey(number)) is > 0 and int unknown)
            {
                map.Warnings.Add(new Fault(
                    layer.Location, $"layer '{layer.Name}' uses tile {unknown}, which no tileset has",
                        FaultSeverity.Warning));
            }
        }

        needed.UnionWith(map.Levels.Count == 0 ? _missing.Keys : []);
        map.Warnings.AddRange(_missing.Values.Select(fault => fault with { Severity = FaultSeverity.Warning }));
        return needed.Count == 0
            ? map
            : throw new ContentException([.. needed.Reverse().Select(index => _missing[index])]);
    }

    /// <summary>Cuts a tile down to what its image has, keeping that part where it would have been drawn.</summary>
    private int Store(SourceLocation where, int number, MapTile tile)
    {
        ContentLimits.Check(where, "tiles", map.Tiles.Count + 1, ContentLimits.MapTiles);
        var bounds = tile.Image < 0
            ? tile.Source
            : new Rectangle(0, 0, map.Images[tile.Image].Width, map.Images[tile.Image].Height);
        var inside = Rectangle.Intersect(tile.Source, bounds);
        map.Tiles[number] = inside == tile.Source ? tile : tile with
        {
            Source = inside,
            Size = new Vector2(inside.Width, inside.Height),
            Offset = tile.Offset + new Vector2(0, inside.Height - tile.Size.Y),
        };
        return number;
    }
}
