using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class LayoutTests
{
    [Theory]
    [InlineData("top_left", 2, 3, 20, 10)]
    [InlineData("center", 40, 25, 20, 10)]
    [InlineData("bottom_right", 78, 47, 20, 10)]
    [InlineData("bottom_wide", 2, 47, 96, 10)]
    [InlineData("right_wide", 78, 3, 20, 54)]
    [InlineData("fill", 2, 3, 96, 54)]
    public void An_anchor_places_a_control_inside_its_margin(string anchor, int x, int y, int width, int height)
    {
        using var game = Game(
            100,
            60,
            "Hud | Control = {}",
            $"Hud/C | Control = {{ anchor = \"{anchor}\", size = [20, 10], margin = [2, 3] }}");
        Assert.Equal(new Rect(x, y, width, height), game.RectOf("Hud/C"));
    }

    [Fact]
    public void A_row_gives_its_spare_room_to_what_expands_and_closes_up_around_what_hides()
    {
        using var game = Game(
            100,
            20,
            "R | HBoxContainer = { separation = 2 } | Control = { anchor = \"fill\" }",
            "R/A | Control = { size = [10, 4], anchor = \"bottom\" }",
            "R/B | Control = { expand = true }",
            "R/C | Control = { expand = true, size = [1, 0] }");
        Assert.Equal(
            [new(0, 16, 10, 4), new(12, 0, 43, 20), new Rect(57, 0, 43, 20)],
            [game.RectOf("R/A"), game.RectOf("R/B"), game.RectOf("R/C")]);
        game["R/B"].Call("hide");
        Assert.Equal(new Rect(12, 0, 88, 20), game.Tick().RectOf("R/C"));
    }

    [Fact]
    public void A_grid_lines_up_its_columns_and_a_panel_grows_around_it()
    {
        using var game = Game(
            100,
            100,
            "G | Panel = {} | GridContainer = { columns = 2, separation = 1 }",
            "G/A | Control = { size = [10, 5] }",
            "G/B | Control = { size = [4, 7] }",
            "G/C | Control = { size = [20, 3] }");
        Assert.Equal(
            [new(0, 0, 41, 27), new(29, 8, 4, 7), new Rect(8, 16, 20, 3)],
            [game.RectOf("G"), game.RectOf("G/B"), game.RectOf("G/C")]);
    }

    [Fact]
    public void A_wrapped_label_keeps_to_the_screen_and_pushes_its_neighbour_down()
    {
        using var game = Game(
            60,
            100,
            "V | VBoxContainer = { separation = 0 }",
            "V/L | Label = { text = \"several words that need room\", wrap = true }",
            "V/Next | Label = {}");
        Assert.Equal((new Rect(0, 0, 60, 36), 36f), (game.RectOf("V/L"), game.RectOf("V/Next").Y));
    }

    [Fact]
    public void What_overflows_scrolls_by_wheel_and_bar_and_is_cut_off()
    {
        using var game = Game(
            20,
            40,
            "S | ScrollContainer = {} | Control = { size = [20, 30] }",
            "S/A | ColorRect = { color = \"#f00\" } | Control = { size = [0, 40] }",
            "S/B | ColorRect = { color = \"#0f0\" } | Control = { size = [0, 20] }");
        string Column() => string.Concat(game.Letters().Split(' ').Select(row => row[0]));
        Assert.Equal(new string('r', 30) + new string('.', 10), Column());
        game.Send(InputEvent.MouseMove(new Vector2(5, 5)), InputEvent.Wheel(new Vector2(0, -9)));
        Assert.Equal("rrrrrrr..." + new string('g', 20) + new string('.', 10), Column());
        Assert.Equal(0, game.Click(new Vector2(16, 1))["S"].Get<ScrollContainer>().Scroll);
        Assert.Equal(18, game.Press(Key.Tab, Key.Down)["S"].Get<ScrollContainer>().Scroll);
    }

    [Theory]
    [InlineData("keep", 2, ".... rgrg bwbw ....")]
    [InlineData("stretch", 1, "rrgg rrgg bbww bbww")]
    [InlineData("tile", 1, "rgrg bwbw rgrg bwbw")]
    public void A_picture_takes_up_its_control(string fit, int count, string expected)
    {
        using var game = Game(
            4,
            4,
            $"P | TextureRect = {{ texture = \"quad.png\", fit = \"{fit}\", count = {count} }} "
                + "| Control = { anchor = \"fill\" }");
        Assert.Equal(expected, game.Letters());
    }

    [Fact]
    public void A_theme_file_restyles_controls_and_reloads()
    {
        using var game = Game(
            4,
            1,
            "B | Button = {} | Control = { theme = \"a.theme.toml\", style = \"danger\", anchor = \"fill\" }")
            .With(
                "a.theme.toml",
                "colors.blood = \"#f00\"\nstyles.danger = { border = \"blood\", focus = { border = \"#0f0\" } }");
        Assert.Equal("rrrr", game.Letters());
        Assert.Equal("gggg", game.Press(Key.Tab).Letters());
        Assert.Equal("bbbb", game.With("a.theme.toml", "colors.accent = \"#00f\"").Letters());
        Assert.Contains("the theme has no style 'danger'", game.Log, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "[buton]\ncolor = \"#fff\"",
        "a.theme.toml:1:2: unknown key 'buton' in a theme; did you mean 'button'?")]
    [InlineData(
        "[button.hover]\ncolour = \"#fff\"",
        "a.theme.toml:2:1: unknown key 'colour' in a theme; did you mean 'color'?")]
    [InlineData("color = \"acent\"", "a.theme.toml:1:9: [colors] has no 'acent'; did you mean 'accent'?")]
    [InlineData("font_size = 9000", "a.theme.toml:1:13: expected 0 to 256, found 9000")]
    [InlineData("font = \"gone.ttf\"", "a.theme.toml:1:8: 'gone.ttf'")]
    [InlineData("colors = 3", "a.theme.toml:1:10: expected a table")]
    public void A_fault_in_a_theme_names_its_place(string theme, string expected)
    {
        using var game = new TestGame().With("a.theme.toml", theme);
        var refusal = Assert.Throws<ContentException>(() => game.App.Assets.Load<Theme>("a.theme.toml"));
        Assert.StartsWith(expected, refusal.Faults[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_saved_broken_is_listed_on_the_screen_until_it_is_mended()
    {
        using var game = Game(200, 60, $"S | {Block("#fff")}");
        string good = game.Letters();
        game.With(TestGame.MainScene, Scene("S | Shape2D = { colour = 1 }"));
        Assert.Contains(Color.Parse("#ffe9ec"), game.Draw().AllColors());
        Assert.Equal(good, game.With(TestGame.MainScene, Scene($"S | {Block("#fff")}")).Letters());
    }
}
