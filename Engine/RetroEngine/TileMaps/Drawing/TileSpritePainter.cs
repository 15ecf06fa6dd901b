namespace RetroEngine;

/// <summary>Paints a tile object or an image layer.</summary>
internal static class TileSpritePainter
{
    private const int MaxRepeats = 256;

    public static void Draw(Node node, ref TileSprite sprite, Painter2D painter)
    {
        if (sprite.Tile == 0)
        {
            painter.Fill(new Rect(-sprite.Size / 2, sprite.Size), sprite.Color);
            return;
        }

        if (sprite.Map?.Value.Tiles is not { } tiles
            || tiles.ShownAt(sprite.Tile, TilePainter.Milliseconds(node)) is not { } tile
            || tiles.TextureOf(tile) is not { } texture)
        {
            return;
        }

        var size = sprite.Size == Vector2.Zero ? tile.Size : sprite.Size;
        if (!(size.X > 0 && size.Y > 0))
        {
            return;
        }

        // Copies are counted from the one that is centred on the node.
        var repeats = new Vector2(sprite.RepeatX ? 1 : 0, sprite.RepeatY ? 1 : 0);
        var first = Pixels.Floor((painter.Visible.Position / size) + new Vector2(0.5f)) * repeats;
        var last = Pixels.Floor((painter.Visible.End / size) + new Vector2(0.5f)) * repeats;
        var further = Vector2.Min(last - first, new Vector2(MaxRepeats));
        var source = TileSet.SourceOf(tile).Flip(sprite.FlipH, sprite.FlipV);
        painter.SortAt(size.Y / 2);
        for (int y = 0; y <= further.Y; y++)
        {
            for (int x = 0; x <= further.X; x++)
            {
                var corner = (first + new Vector2(x - 0.5f, y - 0.5f)) * size;
                painter.Draw(texture, source, new Rect(corner, size), sprite.Color);
            }
        }
    }

    /// <summary>How far from its node it may draw.</summary>
    public static float Reach(in TileSprite sprite) => sprite.RepeatX || sprite.RepeatY || sprite.Size == Vector2.Zero
        ? (float)CellGrid.Reach * MapGrid.MaxCellSide
        : Math.Max(sprite.Size.X, sprite.Size.Y) / 2;
}
