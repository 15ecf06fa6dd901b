using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Tiles by number, with the textures that they are cut from.</summary>
internal sealed class TileSet(Dictionary<int, MapTile> tiles, Texture[] textures)
{
    /// <summary>Every tile's number, in order.</summary>
    public IEnumerable<int> Numbers => tiles.Keys.Order();

    public static TileSet Cut(Texture? texture, TileSheet sheet)
    {
        if (texture is null)
        {
            return new TileSet([], []);
        }

        int count = (int)Math.Min(sheet.CountIn(texture.Width, texture.Height), ContentLimits.MapTiles);
        var tiles = Enumerable.Range(0, count)
            .ToDictionary(i => i + 1, i => new MapTile(0, sheet.SourceOf(i, texture.Width)));
        return new TileSet(tiles, [texture]);
    }

    public static Rect SourceOf(MapTile tile) =>
        new(tile.Source.X, tile.Source.Y, tile.Source.Width, tile.Source.Height);

    public MapTile? Find(int number) => tiles.GetValueOrDefault(number);

    public Texture? TextureOf(MapTile tile) => tile.Image < 0 ? null : textures[tile.Image];

    /// <summary>The tile to draw for a number at a time, which for an animated one is its frame.</summary>
    public MapTile? ShownAt(int number, long milliseconds)
    {
        if (!tiles.TryGetValue(number, out var tile) || tile.Frames.Length == 0)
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
            if ((time -= frame.Milliseconds) < 0)
            {
                return Find(frame.Tile);
            }
        }

        return tile;
    }
}
