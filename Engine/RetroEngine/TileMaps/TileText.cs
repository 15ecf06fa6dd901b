using System.Globalization;
using System.Text;

namespace RetroEngine;

/// <summary>
/// Reads and writes <see cref="TileMap.Cells"/>: a row a line, so that a change of one cell is a small diff.
/// </summary>
internal static class TileText
{
    /// <summary>
    /// Reads the rows, leaving a cell empty where its word is not a tile, and says what the first such word was.
    /// </summary>
    public static CellGrid Read(string text, Vector2I origin, out string? complaint)
    {
        var grid = new CellGrid();
        complaint = null;
        int row = 0;
        foreach (var line in text.AsSpan().Trim().EnumerateLines())
        {
            int column = 0;
            foreach (var range in line.SplitAny(" \t,"))
            {
                if (line[range] is not { IsEmpty: false } word)
                {
                    continue;
                }

                if (ReadTile(word) is { } tile && (long)grid.ChunkCount * CellGrid.ChunkCells < ContentLimits.MapCells)
                {
                    grid[origin.X + column, origin.Y + row] = tile.Bits;
                }
                else
                {
                    complaint ??= $"row {row + 1} of its cells has '{word[..Math.Min(word.Length, 20)]}'; "
                        + "write '.', or a tile's number and any of h, v and d";
                }

                column++;
            }

            row++;
        }

        return grid;
    }

    /// <summary>
    /// Writes the smallest block that holds all the tiles, in aligned columns, and gives its first cell.
    /// </summary>
    public static string Write(IEnumerable<(Vector2I Cell, Tile Tile)> tiles, out Vector2I origin)
    {
        var words = tiles.Where(pair => !pair.Tile.IsEmpty).ToDictionary(pair => pair.Cell, pair => WordOf(pair.Tile));
        origin = words.Count == 0
            ? default
            : new Vector2I(words.Keys.Min(cell => cell.X), words.Keys.Min(cell => cell.Y));
        if (words.Count == 0)
        {
            return ".\n";
        }

        // Rows end at their last tile and columns are never narrower than two, so few edits touch other lines.
        var ends = words.Keys.GroupBy(cell => cell.Y).ToDictionary(row => row.Key, row => row.Max(cell => cell.X));
        int bottom = ends.Keys.Max();
        var text = new StringBuilder();
        for (int y = origin.Y; y <= bottom; y++)
        {
            for (int x = origin.X; x <= ends.GetValueOrDefault(y, origin.X); x++)
            {
                text.Append(x > origin.X ? " " : "")
                    .Append(words.GetValueOrDefault(new Vector2I(x, y), ".").PadLeft(2));
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    private static string WordOf(Tile tile) => tile.Number.ToString(CultureInfo.InvariantCulture)
        + (tile.Has(TileFlip.Horizontal) ? "h" : "") + (tile.Has(TileFlip.Vertical) ? "v" : "")
        + (tile.Has(TileFlip.Diagonal) ? "d" : "") + (tile.Has(TileFlip.HexTurn) ? "r" : "");

    private static Tile? ReadTile(ReadOnlySpan<char> word)
    {
        var digits = word.TrimEnd("hvdrHVDR");
        var flip = TileFlip.None;
        foreach (char letter in word[digits.Length..])
        {
            flip |= char.ToLowerInvariant(letter) switch
            {
                'h' => TileFlip.Horizontal,
                'v' => TileFlip.Vertical,
                'd' => TileFlip.Diagonal,
                _ => TileFlip.HexTurn,
            };
        }

        return word is "." ? default(Tile)
            : int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && number <= CellGrid.NumberMask ? new Tile(number, flip)
            : null;
    }
}
