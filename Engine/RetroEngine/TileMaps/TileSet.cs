using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Tiles by number, with the textures that they are cut from.</summary>
internal sealed class TileSet(Dictionary<int, MapTile> tiles, Texture[] textures)
{
    // A plain image is cut as its tiles are asked for, since each node has its own set and there may be a million.
    private TileSheet _sheet;
    private int _sheetCount;

    /// <summary>Every tile's number, in order.</summary>
    public IEnumerable<int> Numbers => _sheetCount > 0 ? Enumerable.Range(1, _sheetCount) : tiles.Keys.Order();

    /// <summary>The tiles of a plain image, numbered from 1, row by row.</summary>
    public static TileSet Cut(Texture? texture, TileSheet sheet)
    {
        if (texture is null)
        {
            return new TileSet([], []);
        }

        long count = Math.Min(sheet.CountIn(texture.Width, texture.Height), ContentLimits.MapTiles);
        return new TileSet([], [texture]) { _sheet = sheet, _sheetCount = (int)count };
    }

    public static Rect SourceOf(MapTile tile) =>
        new(tile.Source.X, tile.Source.Y, tile.Source.Width, tile.Source.Height);

    public MapTile? Find(int number)
    {
        if (!tiles.TryGetValue(number, out var tile) && number > 0 && number <= _sheetCount)
        {
            tile = new MapTile(0, _sheet.SourceOf(number - 1, textures[0].Width));
            tiles.Add(number, tile);
        }

        return tile;
    }

    public Texture? TextureOf(MapTile tile) => tile.Image < 0 ? null : textures[tile.Image];

    /// <summary>The tile to draw for a number at a time, which for an animated one is its frame.</summary>
    public MapTile? ShownAt(int number, long milliseconds)
    {
        var tile = Find(number);
        if (tile is null || tile.Frames.Length == 0)
        {
            return tile;
        }

        long length = 0;
        foreach (var frame in tile.Frames)
        {
            length += frame.Milliseconds;
        }

        long time = length == 0 ? -1 : milliseconds % length;
        foreach (var frame in tile.Frames)
        {
            time -= frame.Milliseconds;
            if (time < 0)
            {
                return Find(frame.Tile);
            }
        }

        return tile;
    }
}
