namespace RetroEngine.Assets;

/// <summary>
/// The built-in font: capitals of 7 pixels on a line of 12. PixelFont.txt holds blocks of a line of characters above
/// their nine rows; accented letters are put together here.
/// </summary>
internal static class PixelFont
{
    private const int LineHeight = 12;
    private const int CapitalTop = 3;
    private const int Baseline = 10;
    private const int SpaceAdvance = 3;
    private const char NoBreakSpace = '\u00A0';
    private const char SoftHyphen = '\u00AD';

    private static readonly Accent[] Accents =
    [
        new("ÀÈÌÒÙàèìòù", "AEIOUaeıou", ["#..", ".#."]),
        new("ÁÉÍÓÚÝáéíóúýĆćŃńŚśŹź", "AEIOUYaeıouyCcNnSsZz", ["..#", ".#."]),
        new("ÂÊÎÔÛâêîôû", "AEIOUaeıou", [".#.", "#.#"]),
        new("ÃÑÕãñõ", "ANOano", [".#.#", "#.#."]),
        new("ÄËÏÖÜŸäëïöüÿ", "AEIOUYaeıouy", ["#.#"]),
        new("Åå", "Aa", [".#.", "#.#", ".#."]),
        new("ČŠŽĞčšžğ", "CSZGcszg", ["#.#", ".#."]),
        new("İŻż", "IZz", ["#"]),
        new("ÇçŞş", "CcSs", ["..#", ".##"], Below: true),
    ];

    public static FontData Create()
    {
        var shapes = ReadShapes();
        foreach (var accent in Accents)
        {
            foreach (var (accented, plain) in accent.Letters.Zip(accent.Bases))
            {
                shapes[accented] = accent.On(shapes[plain]);
            }
        }

        shapes[SoftHyphen] = shapes['-'];
        var font = new BitmapFont(LineHeight, Baseline);
        GlyphAtlas.AddPage(font, font.Glyphs, [.. shapes.Select(shape => Draw(shape.Key, shape.Value))]);
        font.Glyphs[' '] = new Glyph { Advance = SpaceAdvance };
        font.Glyphs[NoBreakSpace] = font.Glyphs[' '];
        return font;
    }

    /// <summary>Each shape is a full line of rows, with '#' for ink.</summary>
    private static Dictionary<char, string[]> ReadShapes()
    {
        using var reader = new StreamReader(typeof(PixelFont).Assembly.GetManifestResourceStream("PixelFont.txt")!);
        var shapes = new Dictionary<char, string[]>();
        foreach (string block in reader.ReadToEnd().ReplaceLineEndings("\n").Trim().Split("\n\n"))
        {
            string[][] lines = [.. block.Split('\n').Select(line => line.Split(' '))];
            for (int i = 0; i < lines[0].Length; i++)
            {
                var blank = Enumerable.Repeat(new string('.', lines[1][i].Length), CapitalTop);
                shapes[lines[0][i][0]] = [.. blank, .. lines.Skip(1).Select(line => line[i])];
            }
        }

        return shapes;
    }

    private static DrawnGlyph Draw(char character, string[] rows)
    {
        int top = Array.FindIndex(rows, row => row.Contains('#'));
        int end = Array.FindLastIndex(rows, row => row.Contains('#')) + 1;
        int width = rows[0].Length;
        byte[] coverage = [.. string.Concat(rows[top..end]).Select(pixel => (byte)(pixel == '#' ? 255 : 0))];
        return new DrawnGlyph(character, new Glyph(0, 0, 0, width, end - top, 0, top, width + 1), coverage);
    }

    private sealed record Accent(string Letters, string Bases, string[] Mark, bool Below = false)
    {
        public string[] On(string[] letter)
        {
            string[] rows = [.. letter];
            int width = rows[0].Length;
            int top = Below ? Baseline : Math.Max(Array.FindIndex(rows, row => row.Contains('#')) - 1 - Mark.Length, 0);
            for (int i = 0; i < Mark.Length; i++)
            {
                // A symmetric mark on a letter of even width is widened in its middle, to stay centred.
                string mark = Mark[i];
                bool widen = (width - mark.Length) % 2 == 1
                    && Array.TrueForAll(Mark, row => row.Length == 3 && row[0] == row[2]);
                mark = widen ? mark.Insert(1, mark[1..2]) : mark;
                rows[top + i] = mark.PadLeft((width + mark.Length) / 2, '.').PadRight(width, '.');
            }

            return rows;
        }
    }
}
