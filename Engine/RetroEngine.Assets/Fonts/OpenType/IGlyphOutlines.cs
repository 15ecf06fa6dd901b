namespace RetroEngine.Assets;

/// <summary>The shapes of a font's glyphs.</summary>
internal interface IGlyphOutlines
{
    const int MaxPoints = 20_000;

    /// <summary>Gives a glyph's contours one after another, in font units with y up.</summary>
    /// <exception cref="ContentException">The glyph is damaged.</exception>
    List<OutlinePoint> Read(int glyph);
}
