using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// The fields of a <see cref="TileMap"/> that say which cells it has, to notice when one of them changes.
/// </summary>
internal readonly record struct TileSource(Asset<MapFile>? Map, string Layer, string Cells, Vector2I Origin)
{
    public static TileSource Of(in TileMap map) => new(map.Map, map.Layer ?? "", map.Cells ?? "", map.Origin);
}

/// <summary>
/// The rest of what a <see cref="TileLayer"/> is made from; a change to it keeps the cells set by the game.
/// </summary>
internal readonly record struct TileStyle(
    MapFile? Map, Texture? Tileset, TileSheet Sheet, TileLayout Layout, Vector2I CellSize, string Solid, string OneWay)
{
    public static TileStyle Of(in TileMap map) => new(
        map.Map?.Value,
        map.Tileset?.Value,
        new TileSheet(Math.Max(map.TileSize.X, 1), Math.Max(map.TileSize.Y, 1), map.Margin, map.Spacing),
        map.Layout,
        map.CellSize,
        map.Solid ?? "",
        map.OneWay ?? "");
}
