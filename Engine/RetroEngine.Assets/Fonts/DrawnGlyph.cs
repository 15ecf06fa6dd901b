namespace RetroEngine.Assets;

/// <summary>A glyph that has no place on a page yet, with a byte of coverage a pixel.</summary>
internal sealed record DrawnGlyph(int CodePoint, Glyph Metrics, byte[] Coverage);
