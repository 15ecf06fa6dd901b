namespace RetroEngine;

/// <summary>
/// How a tile is mirrored. The diagonal comes first, so the three together give all eight ways to lie.
/// </summary>
[Flags]
public enum TileFlip
{
    /// <summary>As it is in its image.</summary>
    None = 0,

    /// <summary>On a hexagonal map, turned 120 degrees.</summary>
    HexTurn = 1,

    /// <summary>With x and y swapped; on a hexagonal map, turned 60 degrees.</summary>
    Diagonal = 2,

    /// <summary>Top to bottom.</summary>
    Vertical = 4,

    /// <summary>Left to right.</summary>
    Horizontal = 8,
}
