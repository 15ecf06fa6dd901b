namespace RetroEngine;

/// <summary>
/// The fields of a <see cref="TileMap"/> that say which cells it has, to notice when one of them changes.
/// </summary>
internal readonly record struct TileSource(Asset<MapFile>? Map, string Layer, string Cells, Vector2I Origin)
{
    public static TileSource Of(in TileMap map) => new(map.Map, map.Layer ?? "", map.Cells ?? "", map.Origin);
}
