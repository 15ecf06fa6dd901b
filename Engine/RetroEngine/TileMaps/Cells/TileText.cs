using System.Globalization;
using System.Text;

namespace RetroEngine;

/// <summary>
/// Reads and writes <see cref="TileMap.Cells"/>: a row a line, so that a change of one cell is a small diff.
/// </summary>
internal static class TileText
{
    private const int MaxQuotedLetters = 20;

    private static readonly (char Letter, TileFlip Flip)[] Flips =
        [('h', TileFlip.Horizontal), ('v', TileFlip.Vertical), ('d', TileFlip.Diagonal), ('r', TileFlip.HexTurn)];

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
                var word = line[range];
                if (word.IsEmpty)
                {
                    continue;
                }

                if ((long)grid.ChunkCount * CellGrid.ChunkCells >= ContentLimits.MapCells)
                {
                    complaint ??= $"it has more than the limit of {ContentLimits.MapCells} cells";
                    return grid;
                }

                if (ReadTile(word) is { } tile)
                {
                    grid[origin.X + column, origin.Y + row] = tile.Bits;
                }
                else
                {
                    var quoted = word[..Math.Min(word.Length, MaxQuotedLetters)];
                    complaint ??= $"row {row + 1} of its cells has '{quoted}'; "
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
        if (words.Count == 0)
        {
            origin = default;
            return ".\n";
        }

        origin = new Vector2I(words.Keys.Min(cell => cell.X), words.Keys.Min(cell => cell.Y));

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

    private static string WordOf(Tile tile) =>
        tile.Number.ToString(CultureInfo.InvariantCulture)
        + string.Concat(Flips.Where(known => tile.Has(known.Flip)).Select(known => known.Letter));

    private static Tile? ReadTile(ReadOnlySpan<char> word)
    {
        if (word is ".")
        {
            return default(Tile);
        }

        var flip = TileFlip.None;
        while (!word.IsEmpty && FlipOf(word[^1]) != TileFlip.None)
        {
            flip |= FlipOf(word[^1]);
            word = word[..^1];
        }

        bool isNumber = int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return isNumber && number <= CellGrid.NumberMask ? new Tile(number, flip) : null;
    }

    private static TileFlip FlipOf(char letter)
    {
        foreach (var known in Flips)
        {
            if (known.Letter == char.ToLowerInvariant(letter))
            {
                return known.Flip;
            }
        }

        return TileFlip.None;
    }
}
