namespace RetroEngine;

/// <summary>How text is painted.</summary>
internal readonly record struct TextPen(Typeface Face, Color Color, TextAlign Align = TextAlign.Left)
{
    private static readonly Vector2[] Around =
        [new(-1, -1), new(0, -1), new(1, -1), new(-1, 0), new(1, 0), new(-1, 1), new(0, 1), new(1, 1)];

    public Color Outline { get; init; }

    public Color Shadow { get; init; }

    public bool Wraps { get; init; }

    /// <summary>How many characters show; all of them if negative.</summary>
    public int Shown { get; init; } = -1;

    /// <summary>Paints lines down from the top of an area.</summary>
    public void Paint(Painter2D painter, ReadOnlySpan<char> text, Rect area)
    {
        if (Shadow.A > 0)
        {
            PaintOnce(painter, text, area, new Vector2(Outline.A > 0 ? 2 : 1), Shadow);
        }

        if (Outline.A > 0)
        {
            foreach (var shift in Around)
            {
                PaintOnce(painter, text, area, shift, Outline);
            }
        }

        PaintOnce(painter, text, area, Vector2.Zero, Color);
    }

    private void PaintOnce(Painter2D painter, ReadOnlySpan<char> text, Rect area, Vector2 shift, Color color)
    {
        var corner = Pixels.Edge(area.Position) + (shift * Face.Scale);
        var visible = painter.Visible.Grow(Face.LineHeight);
        foreach (var line in new TextLines(text, Face, Wraps ? area.Width : 0))
        {
            text.Overlaps(line, out int start);
            if (corner.Y > visible.End.Y || (Shown >= 0 && start >= Shown) || !painter.TrySpend(line.Length))
            {
                return;
            }

            if (corner.Y + Face.LineHeight >= visible.Y)
            {
                float spare = Align == TextAlign.Left ? 0 : area.Width - Face.Width(line);
                var indent = new Vector2(Align == TextAlign.Center ? MathF.Ceiling(spare / 2) : spare, 0);
                var shown = Shown >= 0 ? line[..Math.Min(Shown - start, line.Length)] : line;
                PaintLine(painter, shown, corner + indent, color);
            }

            corner.Y += Face.LineHeight;
        }
    }

    private void PaintLine(Painter2D painter, ReadOnlySpan<char> line, Vector2 corner, Color color)
    {
        var cursor = new TextCursor(Face);
        foreach (var character in line.EnumerateRunes())
        {
            var (glyph, x) = cursor.Step(character);
            if (glyph.Width > 0 && glyph.Height > 0)
            {
                var source = new Rect(glyph.X, glyph.Y, glyph.Width, glyph.Height);
                var offset = new Vector2(x + (glyph.OffsetX * Face.Scale), glyph.OffsetY * Face.Scale);
                painter.Draw(
                    Face.Pages[glyph.Page], source, new Rect(corner + offset, source.Size * Face.Scale), color);
            }
        }
    }
}
