namespace RetroEngine.Assets;

/// <summary>A font at one size, in whole pixels. Pages hold white glyphs in alpha, or a BMFont's own colours.</summary>
internal abstract class FontData
{
    /// <summary>Unicode's replacement character, whose glyph stands in for those that a font lacks.</summary>
    public const int StandIn = 0xFFFD;

    /// <summary>The distance from one line's top to the next's.</summary>
    public int LineHeight { get; protected init; }

    /// <summary>The distance from a line's top to its baseline.</summary>
    public int Ascent { get; protected init; }

    /// <summary>The atlas. Looking a glyph up may add a page; a page never changes once it is here.</summary>
    public List<Image> Pages { get; } = [];

    public abstract bool TryGetGlyph(int codePoint, out Glyph glyph);

    /// <summary>What to add to the pen between two characters.</summary>
    public abstract int Kerning(int left, int right);

    /// <summary>Gives the character's glyph, or the font's stand-in for those that it lacks.</summary>
    public Glyph GlyphOrFallback(int codePoint) =>
        TryGetGlyph(codePoint, out var glyph) || TryGetGlyph(StandIn, out glyph) || TryGetGlyph('?', out glyph)
            ? glyph
            : new Glyph { Advance = LineHeight / 2 };
}
