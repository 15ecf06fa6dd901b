namespace RetroEngine;

/// <summary>A font ready to measure and draw, enlarged by a whole number.</summary>
internal readonly record struct Typeface(GlyphPages Pages, int Scale)
{
    public int LineHeight => Pages.Data.LineHeight * Scale;

    /// <summary>The width of one line.</summary>
    public int Width(ReadOnlySpan<char> line)
    {
        var cursor = new TextCursor(this);
        foreach (var character in line.EnumerateRunes())
        {
            cursor.Step(character);
        }

        return cursor.X;
    }

    /// <summary>The size of a text, wrapped at a width if that is above 0.</summary>
    public Vector2 Measure(ReadOnlySpan<char> text, float wrapWidth = 0)
    {
        var size = Vector2.Zero;
        foreach (var line in new TextLines(text, this, wrapWidth))
        {
            size = new Vector2(Math.Max(size.X, Width(line)), size.Y + LineHeight);
        }

        return size;
    }
}
