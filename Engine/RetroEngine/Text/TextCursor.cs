using System.Text;

namespace RetroEngine;

/// <summary>Walks along one line of text, placing its glyphs.</summary>
internal struct TextCursor(Typeface face)
{
    private const int SpacesInATab = 4;

    private int _previous;

    /// <summary>The distance along the line.</summary>
    public int X { get; private set; }

    /// <summary>Steps over a character, and returns its glyph and the distance at which that begins.</summary>
    public (Glyph Glyph, int X) Step(Rune character)
    {
        bool isTab = character.Value == '\t';
        if (Rune.IsControl(character) && !isTab)
        {
            return (default, X);
        }

        var font = face.Pages.Data;
        var glyph = font.GlyphOrFallback(isTab ? ' ' : character.Value);
        int start = X + (_previous == 0 ? 0 : font.Kerning(_previous, character.Value) * face.Scale);
        _previous = character.Value;
        X = start + (glyph.Advance * face.Scale * (isTab ? SpacesInATab : 1));
        return (glyph, start);
    }
}
