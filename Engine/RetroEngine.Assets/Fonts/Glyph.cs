namespace RetroEngine.Assets;

/// <summary>A rectangle of a font's page, drawn at the offset from the pen, which is at the top of the line.</summary>
internal readonly record struct Glyph(
    int Page, int X, int Y, int Width, int Height, int OffsetX, int OffsetY, int Advance);
