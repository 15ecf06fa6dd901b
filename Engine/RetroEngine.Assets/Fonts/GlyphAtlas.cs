namespace RetroEngine.Assets;

/// <summary>Packs glyph pictures into rows on one page, a pixel apart so that filtering does not mix them.</summary>
internal static class GlyphAtlas
{
    /// <summary>Adds a page to the font, and the glyphs, now with their places, to the table.</summary>
    public static void AddPage(FontData font, Dictionary<int, Glyph> table, List<DrawnGlyph> drawn)
    {
        long area = drawn.Sum(glyph => (glyph.Metrics.Width + 1L) * (glyph.Metrics.Height + 1));
        int widest = drawn.Max(glyph => glyph.Metrics.Width);
        int width = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(Math.Sqrt(area), widest + 2));
        int x = 1;
        int y = 1;
        int rowHeight = 0;
        foreach (var (codePoint, metrics, _) in drawn)
        {
            if (x + metrics.Width + 1 > width)
            {
                x = 1;
                y += rowHeight + 1;
                rowHeight = 0;
            }

            table[codePoint] = metrics with { Page = font.Pages.Count, X = x, Y = y };
            x += metrics.Width + 1;
            rowHeight = Math.Max(rowHeight, metrics.Height);
        }

        var page = new Image(width, (int)BitOperations.RoundUpToPowerOf2((uint)(y + rowHeight + 1)));
        page.Colors.Fill(Rgba.White with { A = 0 });
        foreach (var (codePoint, _, coverage) in drawn)
        {
            var glyph = table[codePoint];
            for (int i = 0; i < coverage.Length; i++)
            {
                (int row, int column) = Math.DivRem(i, glyph.Width);
                page.ColorRow(glyph.Y + row)[glyph.X + column] = Rgba.White with { A = coverage[i] };
            }
        }

        font.Pages.Add(page);
    }
}
