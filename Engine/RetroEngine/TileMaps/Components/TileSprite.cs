namespace RetroEngine;

/// <summary>Draws one tile or picture of a map, centred on its node: a tile object or an image layer.</summary>
[Component, Requires<Transform2D>]
public struct TileSprite()
{
    /// <summary>The map or tileset that has the tile.</summary>
    public Asset<MapFile>? Map;

    /// <summary>The tile's number; with 0 the whole size is filled with the colour.</summary>
    [Limits(0)]
    public int Tile;

    /// <summary>The size to draw it at; 0 takes the tile's own.</summary>
    [Limits(0)]
    public Vector2 Size;

    /// <summary>What its colours are multiplied by.</summary>
    public Color Color = Color.White;

    /// <summary>Whether it is mirrored left to right.</summary>
    public bool FlipH;

    /// <summary>Whether it is mirrored top to bottom.</summary>
    public bool FlipV;

    /// <summary>Whether it repeats without end to the left and right.</summary>
    public bool RepeatX;

    /// <summary>Whether it repeats without end up and down.</summary>
    public bool RepeatY;
}
