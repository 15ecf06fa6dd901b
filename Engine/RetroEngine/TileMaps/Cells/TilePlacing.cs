using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Where a tile lies in its cell, for drawing and collision alike.</summary>
internal static class TilePlacing
{
    /// <summary>The box of a tile that stands on its cell's bottom left.</summary>
    public static Rect Box(MapTile tile, Vector2 size, MapGrid grid, Vector2 corner) =>
        new(corner + tile.Offset + new Vector2(0, grid.CellSize.Y - size.Y), size);

    /// <summary>The corners of one of a tile's shapes, in the unit square of its picture.</summary>
    public static Vector2[] UnitOutline(MapTile tile, MapObjectData shape)
    {
        var texels = Vector2.Max(TileSet.SourceOf(tile).Size, Vector2.One);
        return Array.ConvertAll(shape.Outline(), point => (shape.Position + shape.Turned(point)) / texels);
    }

    /// <summary>Takes the unit square of the tile's picture to pixels, with its flips and turns.</summary>
    public static Matrix3x2 Matrix(MapTile tile, Tile cell, MapGrid grid, Vector2 corner)
    {
        bool isHex = grid.Orientation == MapOrientation.Hexagonal;
        bool swaps = cell.Has(TileFlip.Diagonal) && !isHex;
        var box = Box(tile, swaps ? new Vector2(tile.Size.Y, tile.Size.X) : tile.Size, grid, corner);
        var across = new Vector2(cell.Has(TileFlip.Horizontal) ? -box.Width : box.Width, 0);
        var down = new Vector2(0, cell.Has(TileFlip.Vertical) ? -box.Height : box.Height);
        if (swaps)
        {
            (across, down) = (down, across);
        }

        if (isHex)
        {
            float degrees = (cell.Has(TileFlip.Diagonal) ? 60 : 0) + (cell.Has(TileFlip.HexTurn) ? 120 : 0);
            var turn = new Transform2D { Rotation = degrees }.Matrix;
            across = PortableMath.TransformDirection(across, turn);
            down = PortableMath.TransformDirection(down, turn);
        }

        return Matrix3x2.Create(across, down, box.Center - ((across + down) / 2));
    }
}
