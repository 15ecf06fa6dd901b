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

/// <summary>What a cell holds. The default is an empty cell.</summary>
/// <param name="Number">The tile's number, from 1; in a Tiled map, its global id.</param>
/// <param name="Flip">How it is mirrored.</param>
public readonly record struct Tile(int Number, TileFlip Flip = TileFlip.None)
{
    private const int FlipShift = 28;

    /// <summary>Whether there is no tile.</summary>
    public bool IsEmpty => Number == 0;

    internal uint Bits => Number == 0 ? 0 : (uint)Number | ((uint)Flip << FlipShift);

    internal static Tile FromBits(uint bits) => new((int)(bits & CellGrid.NumberMask), (TileFlip)(bits >> FlipShift));

    internal bool Has(TileFlip flip) => (Flip & flip) != 0;
}
