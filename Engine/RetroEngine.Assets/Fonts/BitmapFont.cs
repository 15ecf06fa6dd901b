namespace RetroEngine.Assets;

/// <summary>A font whose glyphs are all drawn already.</summary>
internal sealed class BitmapFont : FontData
{
    public BitmapFont(int lineHeight, int ascent)
    {
        LineHeight = lineHeight;
        Ascent = ascent;
    }

    public Dictionary<int, Glyph> Glyphs { get; } = [];

    public Dictionary<(int Left, int Right), int> KerningPairs { get; } = [];

    public override bool TryGetGlyph(int codePoint, out Glyph glyph) => Glyphs.TryGetValue(codePoint, out glyph);

    public override int Kerning(int left, int right) => KerningPairs.GetValueOrDefault((left, right));
}
