using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>Paints the tiles that are in view, in the order in which Tiled draws them.</summary>
internal readonly struct TilePainter(TileLayer layer, Painter2D painter, long milliseconds)
{
    /// <summary>
    /// Zoomed out beyond this, cells are smaller than pixels, and only the middle of the view is drawn.
    /// </summary>
    private const int MaxCellsAcross = 2048;

    public static void Draw(Node node, ref TileMap map, Painter2D painter)
    {
        var layer = TileLayer.Of(node, ref map);
        var cells = layer.CellsNear(painter.Visible);
        cells.Inflate(Math.Min(MaxCellsAcross - cells.Width, 0) / 2, Math.Min(MaxCellsAcross - cells.Height, 0) / 2);
        var tiles = new TilePainter(layer, painter, Milliseconds(node));
        for (int plane = 0; plane < layer.PlaneCount; plane++)
        {
            if (layer.Grid.Orientation == MapOrientation.Isometric)
            {
                tiles.DrawDiagonals(plane, cells);
            }
            else
            {
                tiles.DrawRows(plane, cells);
            }
        }
    }

    /// <summary>The time by which tiles are animated.</summary>
    public static long Milliseconds(Node node) => (long)((node.App.Time.Seconds * 1000) + 0.5);

    private void DrawRows(int plane, Rectangle cells)
    {
        var grid = layer.Grid;
        bool interleaved = grid.IsStaggered && grid.StaggersColumns;
        for (int row = 0; row < cells.Height; row++)
        {
            // Where columns are staggered, a row's higher cells come before its lower ones.
            for (int half = 0; half < (interleaved ? 2 : 1); half++)
            {
                for (int column = 0; column < cells.Width; column++)
                {
                    int x = grid.DrawsLeftward ? cells.Right - 1 - column : cells.X + column;
                    if (!interleaved || grid.IsShifted(x) == (half == 1))
                    {
                        DrawCell(plane, x, grid.DrawsUpward ? cells.Bottom - 1 - row : cells.Y + row);
                    }
                }
            }
        }
    }

    private void DrawDiagonals(int plane, Rectangle cells)
    {
        for (int sum = cells.X + cells.Y; sum < cells.Right + cells.Bottom - 1; sum++)
        {
            for (int x = Math.Max(cells.X, sum - cells.Bottom + 1); x < cells.Right && sum - x >= cells.Y; x++)
            {
                DrawCell(plane, x, sum - x);
            }
        }
    }

    private void DrawCell(int plane, int x, int y)
    {
        var cell = layer.TileAt(plane, x, y);
        if (cell.IsEmpty || layer.TileSet.ShownAt(cell.Number, milliseconds) is not { } tile
            || layer.TileSet.TextureOf(tile) is not { } texture)
        {
            return;
        }

        var grid = layer.Grid;
        var source = TileSet.SourceOf(tile);
        var color = new Color(1, 1, 1, tile.Opacity);
        var corner = grid.CornerOf(x, y);
        painter.SortAt(corner.Y + (grid.CellSize.Y / (grid.Orientation == MapOrientation.Orthogonal ? 1 : 2)));
        if (grid.Orientation == MapOrientation.Isometric)
        {
            // Cells of an odd size fall on half pixels, and this is how Tiled settles them.
            corner = Pixels.Floor(corner) + new Vector2(0, grid.CellHeight & 1);
        }

        if (cell.Has(TileFlip.Diagonal | TileFlip.HexTurn))
        {
            painter.Draw(texture, source, OnPixels(TilePlacing.Matrix(tile, cell, grid, corner)), color);
        }
        else
        {
            var flipped = source.Flip(cell.Has(TileFlip.Horizontal), cell.Has(TileFlip.Vertical));
            painter.Draw(texture, flipped, TilePlacing.Box(tile, tile.Size, grid, corner), color);
        }
    }

    /// <summary>
    /// Rounds a quarter-turned tile's corners by the very sums that round its neighbours', so no seam opens.
    /// </summary>
    private Matrix3x2 OnPixels(Matrix3x2 shape)
    {
        var view = painter.ToScreen;
        var scale = new Vector2(view.M11, view.M22);
        if (view.M12 != 0 || view.M21 != 0 || shape.M11 != 0 || shape.M22 != 0 || scale.X * scale.Y == 0)
        {
            return shape;
        }

        var start = Pixels.Edge(shape.Z * scale) / scale;
        var end = Pixels.Edge((shape.Z + shape.X + shape.Y) * scale) / scale;
        return new Matrix3x2(0, end.Y - start.Y, end.X - start.X, 0, start.X, start.Y);
    }
}
