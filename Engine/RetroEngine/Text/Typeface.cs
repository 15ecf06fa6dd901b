using System.Text;

namespace RetroEngine;

/// <summary>A font ready to measure and draw, enlarged by a whole number.</summary>
internal readonly record struct Typeface(GlyphPages Pages, int Scale)
{
    public int LineHeight => Pages.Data.LineHeight * Scale;

    /// <summary>Steps over a character, and returns its glyph and how far past the pen that begins.</summary>
    /// <param name="character">The character.</param>
    /// <param name="previous">The one before it on the line, or 0; it is moved on.</param>
    /// <param name="pen">The distance along the line; it is moved on.</param>
    public (Glyph Glyph, int X) Step(Rune character, ref int previous, ref int pen)
    {
        const int SpacesInATab = 4;
        bool isTab = character.Value == '\t';
        if (Rune.IsControl(character) && !isTab)
        {
            return (default, pen);
        }

        var glyph = Pages.Data.GlyphOrFallback(isTab ? ' ' : character.Value);
        int x = pen + (previous == 0 ? 0 : Pages.Data.Kerning(previous, character.Value) * Scale);
        (previous, pen) = (character.Value, x + (glyph.Advance * Scale * (isTab ? SpacesInATab : 1)));
        return (glyph, x);
    }

    /// <summary>The width of one line.</summary>
    public int Width(ReadOnlySpan<char> line)
    {
        var (previous, pen) = (0, 0);
        foreach (var character in line.EnumerateRunes())
        {
            Step(character, ref previous, ref pen);
        }

        return pen;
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
