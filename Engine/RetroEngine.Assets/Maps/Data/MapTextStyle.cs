namespace RetroEngine.Assets;

/// <summary>How a text object's words are drawn in its box.</summary>
/// <param name="PixelSize">The size of the font.</param>
/// <param name="Color">The colour of the letters.</param>
/// <param name="Wraps">Whether lines break at the width of the box.</param>
/// <param name="Anchor">The point of the box, from 0 to 1, that the words are aligned to.</param>
internal sealed record MapTextStyle(int PixelSize, Rgba Color, bool Wraps, Vector2 Anchor);
