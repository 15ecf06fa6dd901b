using RetroEngine.Raster;

namespace RetroEngine;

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

    /// <summary>The grid of cells that no map's layer lays out.</summary>
    public MapGrid GridFor(TileSet tiles)
    {
        var tileSize = tiles.Find(1)?.Size ?? new Vector2(Sheet.TileWidth, Sheet.TileHeight);
        var orientation = Layout == TileLayout.Isometric ? MapOrientation.Isometric : MapOrientation.Orthogonal;
        return new MapGrid(orientation, Side(CellSize.X, tileSize.X), Side(CellSize.Y, tileSize.Y));
    }

    private static int Side(int chosen, float natural) =>
        Math.Clamp(chosen > 0 ? chosen : (int)natural, 1, MapGrid.MaxCellSide);
}
