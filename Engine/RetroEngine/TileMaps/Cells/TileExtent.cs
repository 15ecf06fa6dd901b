using Rectangle = System.Drawing.Rectangle;

namespace RetroEngine;

/// <summary>How far the tiles of a layer reach. It only grows, so that setting a cell costs little.</summary>
internal sealed class TileExtent(TileSet tiles, MapGrid grid)
{
    private readonly HashSet<int> _measured = [];

    /// <summary>The smallest block of cells that has held every tile.</summary>
    public Rectangle Block { get; private set; }

    /// <summary>How far, in pixels, a tile or its collision shape may reach outside its cell.</summary>
    public float Overhang { get; private set; }

    /// <summary>The first number met that the tileset does not have.</summary>
    public int? UnknownTile { get; private set; }

    public void AddCell(int x, int y)
    {
        if (!Block.Contains(x, y))
        {
            var cell = new Rectangle(x, y, 1, 1);
            Block = Block.IsEmpty ? cell : Rectangle.Union(Block, cell);
        }
    }

    public void AddTile(int x, int y, int number)
    {
        if (number == 0)
        {
            return;
        }

        AddCell(x, y);
        if (_measured.Contains(number))
        {
            return;
        }

        if (tiles.Find(number) is not { } tile)
        {
            UnknownTile ??= number;
            return;
        }

        _measured.Add(number);
        Measure(tile);
        foreach (var frame in tile.Frames)
        {
            if (tiles.Find(frame.Tile) is { } shown)
            {
                Measure(shown);
            }
        }
    }

    private void Measure(MapTile tile)
    {
        var picture = TileSet.SourceOf(tile).Size;
        float outside = 0;
        foreach (var shape in tile.Shapes)
        {
            foreach (var point in shape.Outline())
            {
                var place = shape.Position + shape.Turned(point);
                var beyond = Vector2.Max(-place, place - picture);
                outside = Math.Max(outside, Math.Max(beyond.X, beyond.Y));
            }
        }

        // A tile may be turned, so its longer side is held against the cell's shorter one.
        float excess = Math.Max(tile.Size.X, tile.Size.Y) - Math.Min(grid.CellSize.X, grid.CellSize.Y);
        float shift = Math.Max(Math.Abs(tile.Offset.X), Math.Abs(tile.Offset.Y));
        Overhang = Math.Max(Overhang, Math.Max(excess, 0) + shift + outside);
    }
}
