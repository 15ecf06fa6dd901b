using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class TextTests
{
    // A TrueType font whose only letter, A, is a square of half an em.
    private const string SquareFont = """
        AAEAAAAHAAAAAAAAY21hcAAAAAAAAAB8AAAALGhlYWQAAAAAAAAAqAAAADZoaGVhAAAAAAAAAN4AAAAkaG10eAAAAAAAAAECAAAABmxv
        Y2EAAAAAAAABCAAAAAZtYXhwAAAAAAAAAQ4AAAAGZ2x5ZgAAAAAAAAEUAAAAIAAAAAEAAwABAAAADAAEACAAAAAEAAAAAAAAAEH//wAA
        AEH////AAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAM//wAAAAA
        AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAoAAAAAAAAAAAAQAAAAAAACAAEAAAAAAAgACAADAAAJAwAAAAAACAAAAAAACAAA//g=
        """;

    [Theory]
    [InlineData(0, 8)]
    [InlineData(32, 16)]
    [InlineData(71, 36)]
    public void A_TrueType_font_is_drawn_at_the_size_that_is_asked_for(int size, int side)
    {
        using var game = Game(
            100,
            80,
            $"L | Label2D = {{ text = \"AA\", font = \"a.ttf\", font_size = {size} }} | {At(50, 40)}")
            .With("a.ttf", Convert.FromBase64String(SquareFont));
        Assert.Equal(2 * side * side, game.Letters().Count('w'));
    }

    [Theory]
    [InlineData("one two three", "one two", "one two|three")]
    [InlineData("one   two", "one", "one|two")]
    [InlineData("well-known", "known", "well-|known")]
    [InlineData("aaaaa", "aa", "aa|aa|a")]
    [InlineData("ab", ".", "a|b")]
    [InlineData("a\n\nb\n", "", "a||b|")]
    [InlineData("", "a", "")]
    public void Text_wraps_after_spaces_and_hyphens_or_else_anywhere(string text, string widthOf, string expected)
    {
        var face = Font.CreateBuiltIn().At(0);
        List<string> lines = [];
        foreach (var line in new TextLines(text, face, face.Width(widthOf)))
        {
            lines.Add(line.ToString());
        }

        Assert.Equal(expected, string.Join('|', lines));
    }

    [Theory]
    [InlineData("{value} of 5", "2.5 of 5")]
    [InlineData("{value:000.0}", "002.5")]
    [InlineData("Press {input:ui_cancel}!", "Press Escape!")]
    [InlineData("} {{odd} {input:none} {value:Q} {", "} {{odd} {input:none} {value:Q} {")]
    public void Placeholders_are_filled_in(string text, string expected)
    {
        using var game = new TestGame().Start();
        Assert.Equal(expected, game.App.GetService<Typesetter>().Resolve(text, 2.5f).ToString());
    }

    [Fact]
    public void A_key_is_looked_up_in_the_language_then_the_default_and_then_shown_as_it_is()
    {
        using var game = new TestGame()
            .With("text/en.lang.toml", "[menu]\nplay = \"Play\"\nquit = \"Quit\"")
            .With("text/fr.lang.toml", "menu.play = \"Jouer\"")
            .With("castle.fr.lang.toml", "Gate = \"Porte\"")
            .Start();
        var words = game.App.Translations;
        Assert.Equal(["en", "fr"], words.Languages);
        Assert.Equal("Play", words.Translate("menu.play"));
        words.Language = "fr";
        Assert.Equal(
            "Jouer Quit Porte gate",
            string.Join(' ', "menu.play menu.quit Gate gate".Split(' ').Select(words.Translate)));

        game.With("text/fr.lang.toml", "menu.play = \"Allez\"").Draw();
        Assert.Equal("Allez", words.Translate("menu.play"));
    }

    [Fact]
    public void A_translation_that_is_not_text_is_a_fault()
    {
        using var game = new TestGame().With("en.lang.toml", "a = \"A\"\nlives = 3");
        Assert.StartsWith(
            "en.lang.toml:2:9: expected text",
            Assert.Throws<ContentException>(game.Start).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_bitmap_font_is_drawn_with_its_own_glyphs_and_kerning()
    {
        const string Label = "Label2D = { text = \"aab\", font = \"tiny.fnt\", align = \"left\" }";
        using var game = Game(5, 2, $"L | {At(0, 1)} | {Label}").With("tiny.fnt", """
            common lineHeight=2 base=2 pages=1
            page id=0 file="quad.png"
            char id=97 x=0 y=0 width=1 height=2 xoffset=0 yoffset=0 xadvance=2 page=0
            char id=98 x=1 y=0 width=1 height=1 xoffset=0 yoffset=1 xadvance=2 page=0
            kerning first=97 second=98 amount=-1
            """);
        Assert.Equal("r.r.. b.bg.", game.Letters());
    }

    [Fact]
    public void A_label_types_itself_out_without_moving()
    {
        using var game = Game(
            30,
            12,
            "L | Label = { text = \"I I\", color = \"#f00\", visible_characters = 1 } "
                + "| Control = { anchor = \"right\" }");
        string one = game.Letters();
        game["L"].Get<Label>().VisibleCharacters = -1;
        string all = game.Letters();
        Assert.Equal((all.IndexOf('r'), all.Count('r')), (one.IndexOf('r'), 2 * one.Count('r')));
        Assert.Contains('r', one);
    }
}
