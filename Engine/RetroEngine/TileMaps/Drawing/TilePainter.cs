using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>Paints the tiles that are in view, in the order in which Tiled draws them.</summary>
internal readonly struct TilePainter(TileLayer layer, Painter2D painter, long milliseconds)
{
    /// <summary>
    /// Zoomed out beyond this, cells are smaller than pixels, and only the middle of the view is drawn.
    /// </summary>
    private const int MostCellsAcross = 2048;

    private const int MostRepeats = 256;

    public static void Draw(Node node, ref TileMap map, Painter2D painter)
    {
        var layer = TileLayer.Of(node, ref map);
        var cells = layer.CellsNear(painter.Visible);
        cells.Inflate(Math.Min(MostCellsAcross - cells.Width, 0) / 2, Math.Min(MostCellsAcross - cells.Height, 0) / 2);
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

    public static void Draw(Node node, ref TileSprite sprite, Painter2D painter)
    {
        var tiles = sprite.Map?.Value.Tiles;
        var tile = tiles?.ShownAt(sprite.Tile, Milliseconds(node));
        var size = sprite.Size == Vector2.Zero && tile is not null ? tile.Size : sprite.Size;
        if (sprite.Tile == 0)
        {
            painter.Fill(new Rect(-size / 2, size), sprite.Color);
        }

        if (tile is null || tiles!.TextureOf(tile) is not { } texture || !(size.X > 0 && size.Y > 0))
        {
            return;
        }

        var repeats = new Vector2(sprite.RepeatX ? 1 : 0, sprite.RepeatY ? 1 : 0);
        var first = Pixels.Floor((painter.Visible.Position / size) + new Vector2(0.5f)) * repeats;
        var count = Vector2.Min(
            Pixels.Floor((painter.Visible.End / size) + new Vector2(0.5f)) * repeats - first, new Vector2(MostRepeats));
        var source = TileSet.SourceOf(tile).Flip(sprite.FlipH, sprite.FlipV);
        painter.SortAt(size.Y / 2);
        for (int y = 0; y <= count.Y; y++)
        {
            for (int x = 0; x <= count.X; x++)
            {
                painter.Draw(
                    texture, source, new Rect((first + new Vector2(x - 0.5f, y - 0.5f)) * size, size), sprite.Color);
            }
        }
    }

    public static float Reach(in TileSprite sprite) => sprite.RepeatX || sprite.RepeatY || sprite.Size == Vector2.Zero
        ? (float)CellGrid.Reach * MapGrid.LargestCell
        : Math.Max(sprite.Size.X, sprite.Size.Y) / 2;

    private static long Milliseconds(Node node) => (long)((node.App.Time.Seconds * 1000) + 0.5);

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

        var (grid, source, color) = (layer.Grid, TileSet.SourceOf(tile), new Color(1, 1, 1, tile.Opacity));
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
            painter.Draw(
                texture,
                source.Flip(cell.Has(TileFlip.Horizontal), cell.Has(TileFlip.Vertical)),
                TilePlacing.Box(tile, tile.Size, grid, corner),
                color);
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
