namespace RetroEngine.Assets;

/// <summary>A Tiled map, which is one level, or an LDtk project. Everything is in pixels with y down.</summary>
internal sealed class MapData
{
    public List<MapLevel> Levels { get; } = [];

    /// <summary>The tiles by the numbers that cells hold: Tiled's global ids. No tile has number 0.</summary>
    public Dictionary<int, MapTile> Tiles { get; } = [];

    public List<Image> Images { get; } = [];

    public List<Fault> Warnings { get; } = [];

    /// <summary>Whether the file is a set of levels, even if it has only one so far.</summary>
    public bool IsWorld { get; init; }

    public IEnumerable<MapLayer> AllLayers =>
        Levels.SelectMany(level => level.Layers.SelectMany(layer => layer.SelfAndBelow()));
}
