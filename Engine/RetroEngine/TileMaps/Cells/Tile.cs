namespace RetroEngine;

/// <summary>What a cell holds. The default is an empty cell.</summary>
/// <param name="Number">The tile's number, from 1; in a Tiled map, its global id.</param>
/// <param name="Flip">How it is mirrored.</param>
public readonly record struct Tile(int Number, TileFlip Flip = TileFlip.None)
{
    private const int FlipShift = 28;

    /// <summary>Whether there is no tile.</summary>
    public bool IsEmpty => Number == 0;

    /// <summary>The number with the flips above it, as Tiled and <see cref="CellGrid"/> hold it.</summary>
    internal uint Bits => Number == 0 ? 0 : (uint)Number | ((uint)Flip << FlipShift);

    /// <summary>The scale that makes its horizontal and vertical flips.</summary>
    internal Vector2 Mirror => new(Has(TileFlip.Horizontal) ? -1 : 1, Has(TileFlip.Vertical) ? -1 : 1);

    internal static Tile FromBits(uint bits) => new((int)(bits & CellGrid.NumberMask), (TileFlip)(bits >> FlipShift));

    internal bool Has(TileFlip flip) => (Flip & flip) != 0;
}
