namespace RetroEngine.Assets.Tests;

public class FontTests
{
    [Fact]
    public void The_built_in_font_has_a_different_picture_for_each_character_of_latin_1()
    {
        var font = PixelFont.Create();
        int[] characters = [.. Enumerable.Range(33, 94), .. Enumerable.Range(161, 95).Where(code => code != 0xAD)];
        var pictures = characters.Select(code => font.TryGetGlyph(code, out var glyph)
            ? $"{glyph.OffsetY} {glyph.Width} {string.Join(',', Coverage(font, glyph))}"
            : throw new KeyNotFoundException($"U+{code:X4}"));
        Assert.Distinct(pictures);
        Assert.Equal(font.GlyphOrFallback(0xFFFD), font.GlyphOrFallback('字'));
    }

    [Theory]
    [InlineData("text.fnt")]
    [InlineData("xml.fnt")]
    [InlineData("binary.fnt")]
    public void The_three_forms_of_bmfont_agree(string name)
    {
        var font = FontImporter.Import(FontSamples.All, name);
        Assert.Equal((5, 4, -1), (font.LineHeight, font.Ascent, font.Kerning('A', 'A')));
        Assert.Equal(new Glyph(0, 1, 0, 1, 2, -1, 2, 3), font.GlyphOrFallback('A'));
    }

    [Theory]
    [InlineData("shapes.ttf")]
    [InlineData("shapes.otf")]
    [InlineData("subfonts.otf")]
    public void An_outline_on_the_pixel_grid_is_crisp(string name)
    {
        var font = FontImporter.Import(FontSamples.All, name, 32);
        var plain = font.GlyphOrFallback('A');
        var moved = font.GlyphOrFallback('B');
        Assert.Equal((36, 24, -4), (font.LineHeight, font.Ascent, font.Kerning('A', 'B')));
        Assert.Equal((16, 16, 0, 8, 20), (plain.Width, plain.Height, plain.OffsetX, plain.OffsetY, plain.Advance));
        Assert.Equal((4, 0), (moved.OffsetX, moved.OffsetY));
        Assert.All(Coverage(font, plain), alpha => Assert.Equal(255, alpha));
    }

    /// <summary>The share of their box is the integral of the curves: parabolas, and cubics with arms of 3/4.</summary>
    [Theory]
    [InlineData("shapes.ttf", 5 / 6.0)]
    [InlineData("shapes.otf", 277 / 320.0)]
    public void Curves_cover_the_area_that_they_enclose(string name, double share)
    {
        var font = FontImporter.Import(FontSamples.All, name, 64);
        Assert.Equal(share, Coverage(font, font.GlyphOrFallback('C')).Average() / 255, 0.01);
    }

    [Fact]
    public void A_damaged_glyph_fails_the_load_in_ascii_and_elsewhere_costs_only_its_character()
    {
        static FontData WithThirdGlyphMissing(char first) =>
            FontImporter.Import(new TestFiles { { "a.ttf", FontSamples.TrueType(first, glyphCount: 3) } }, "a.ttf");

        Assert.Contains("damaged", Refusal.Of(() => WithThirdGlyphMissing('A')));
        var font = WithThirdGlyphMissing('α');
        Assert.Equal([true, true, false], "αβγ".Select(letter => font.TryGetGlyph(letter, out _)));
    }

    private static IEnumerable<int> Coverage(FontData font, Glyph glyph) =>
        Enumerable.Range(0, glyph.Width * glyph.Height)
        .Select(i => (int)font.Pages[glyph.Page].ColorRow(glyph.Y + (i / glyph.Width))[glyph.X + (i % glyph.Width)].A);
}
