namespace RetroEngine;

/// <summary>Where a tile lies in its cell, for drawing and collision alike.</summary>
internal static class TilePlacing
{
    /// <summary>The box of a tile that stands on its cell's bottom left.</summary>
    public static Rect Box(MapTile tile, Vector2 size, MapGrid grid, Vector2 corner) =>
        new(corner + tile.Offset + new Vector2(0, grid.CellSize.Y - size.Y), size);

    /// <summary>Takes the unit square of the tile's picture to pixels, with its flips and turns.</summary>
    public static Matrix3x2 Matrix(MapTile tile, Tile cell, MapGrid grid, Vector2 corner)
    {
        bool isHex = grid.Orientation == MapOrientation.Hexagonal;
        bool swaps = cell.Has(TileFlip.Diagonal) && !isHex;
        var box = Box(tile, swaps ? new Vector2(tile.Size.Y, tile.Size.X) : tile.Size, grid, corner);
        var across = new Vector2(cell.Has(TileFlip.Horizontal) ? -box.Width : box.Width, 0);
        var down = new Vector2(0, cell.Has(TileFlip.Vertical) ? -box.Height : box.Height);
        (across, down) = swaps ? (down, across) : (across, down);
        if (isHex)
        {
            float degrees = (cell.Has(TileFlip.Diagonal) ? 60 : 0) + (cell.Has(TileFlip.HexTurn) ? 120 : 0);
            var turn = new Transform2D { Rotation = degrees }.Matrix;
            (across, down) = (turn.Turn(across), turn.Turn(down));
        }

        return Matrix3x2.Create(across, down, box.Center - ((across + down) / 2));
    }
}
