using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The ways in which cells that are written in a scene are laid out.</summary>
public enum TileLayout
{
    /// <summary>Rectangles in rows.</summary>
    Orthogonal,

    /// <summary>Diamonds, with x running down to the right and y down to the left.</summary>
    Isometric,
}

/// <summary>
/// Draws a grid of tiles, from a map file's layer or from its own cells. With a StaticBody2D it is solid.
/// </summary>
[Component, Requires<Transform2D>]
public struct TileMap()
{
    /// <summary>A Tiled or LDtk map, or a Tiled tileset, that supplies the tiles.</summary>
    public Asset<MapFile>? Map;

    /// <summary>The map's layer to show, such as "Level_0/Ground"; empty for its first layer of tiles.</summary>
    public string Layer = "";

    /// <summary>Without a map: an image of tiles, which are numbered from 1, row by row.</summary>
    public Asset<Texture>? Tileset;

    /// <summary>The size of a tile in that image.</summary>
    [Limits(1, MapGrid.MaxCellSide)]
    public Vector2I TileSize = new(16, 16);

    /// <summary>The pixels at that image's top and left before the first tile.</summary>
    [Limits(0, MapGrid.MaxCellSide)]
    public int Margin;

    /// <summary>The pixels between tiles in that image.</summary>
    [Limits(0, MapGrid.MaxCellSide)]
    public int Spacing;

    /// <summary>
    /// A row of tile numbers a line, in place of the layer's: "." is empty, and h, v or d after a number flips.
    /// </summary>
    public string Cells = "";

    /// <summary>The cell at which the first row begins.</summary>
    [Limits(-CellGrid.Reach, CellGrid.Reach)]
    public Vector2I Origin;

    /// <summary>How cells are laid out, unless a map's layer says.</summary>
    public TileLayout Layout;

    /// <summary>The size of a cell, unless a map's layer says; 0 takes a tile's.</summary>
    [Limits(0, MapGrid.MaxCellSide)]
    public Vector2I CellSize;

    /// <summary>
    /// The tiles that block their whole cell: numbers, classes, IntGrid names, or "*" for all, between spaces.
    /// </summary>
    public string Solid = "";

    /// <summary>The tiles, named in the same way, that block only what comes from above.</summary>
    public string OneWay = "";

    /// <summary>The cells as they are now, made when they are first asked for.</summary>
    internal TileLayer? Live;
}
