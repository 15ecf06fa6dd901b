using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class WidgetTests
{
    internal static readonly string[] Everything =
    [
        "M/Words | Label = { text = \"{value} coins, {input:ui_accept} to spend\", wrap = true }",
        "M/Check | CheckBox = { text = \"On\", setting = \"on\" }",
        "M/Slide | Slider = { text = \"Music\", setting = \"volume.music\" }",
        "M/Option | OptionButton = { items = [\"a\", \"b\"], setting = \"choice\" }",
        "M/Rebind | RebindButton = { action = \"ui_fullscreen\" }",
        "M/List | ItemList = { items = [\"a\", \"b\", \"c\"], rows = 2 }",
        "M/Name | LineEdit = { text = \"name\" }",
        "M/Life | ProgressBar = { value = 0.5 } | TextureRect = { texture = \"quad.png\" } "
            + "| NinePatchRect = { texture = \"strip.png\" }",
    ];

    [Fact]
    public void A_check_box_changes_its_setting_and_follows_it()
    {
        using var game = Menu("CheckBox = { setting = \"window.fullscreen\" }");
        var toggled = game.Hear("M/W", "toggled");
        Assert.True(game.Press(Key.Space).App.Window.IsFullscreen);
        game.App.Window.IsFullscreen = false;
        Assert.False(game.Tick()["M/W"].Get<CheckBox>().Checked);
        Assert.Equal([true], toggled.Select(value => value.Bool));
    }

    [Fact]
    public void A_slider_steps_by_key_and_follows_a_drag_past_its_ends()
    {
        using var game = Menu("Slider = { min = 10, max = 20, step = 2, value = 10 }");
        var values = game.Hear("M/W", "value_changed");
        game.Press(Key.Left, Key.Right, Key.Right, Key.Left);
        game.Send(
            InputEvent.MouseMove(game.RectOf("M/W").Center + new Vector2(8, 0)),
            InputEvent.MouseDown(MouseButton.Left));
        game.Send(InputEvent.MouseMove(new Vector2(319, 0)))
            .Send(InputEvent.MouseUp(MouseButton.Left), InputEvent.MouseMove(Vector2.Zero));
        Assert.Equal([12, 14, 12, 16, 20], values.Select(value => value.Number));
    }

    [Fact]
    public void A_volume_slider_starts_at_the_volume_and_sets_it()
    {
        using var game = Menu("Slider = { setting = \"volume.music\" }");
        Assert.Equal(1, game["M/W"].Get<Slider>().Value);
        Assert.Equal(0.9f, game.Press(Key.Left, Key.Left).App.Audio.BusVolume("music"), 1e-5f);
    }

    [Fact]
    public void An_option_button_goes_around_its_choices_and_sets_the_language()
    {
        using var game = Menu(
            "OptionButton = { items = [\"DE\", \"EN\", \"FR\"], values = [\"de\", \"en\", \"fr\"], "
                + "setting = \"language\" }");
        Assert.Equal(1, game["M/W"].Get<OptionButton>().Selected);
        Assert.Equal("fr", game.Press(Key.Right).App.Translations.Language);
        Assert.Equal("de", game.Click("M/W").App.Translations.Language);
        Assert.Equal("fr", game.Click(game.RectOf("M/W").Position + new Vector2(6, 6)).App.Translations.Language);
    }

    [Fact]
    public void A_rebind_button_takes_the_next_key_and_the_menu_does_not_act_on_it()
    {
        using var game = Menu("RebindButton = { action = \"jump\" }");
        game.App.Input.AddAction("jump", [Binding.Of(Key.J)]);
        Assert.Equal("W", game.Press(Key.Enter, Key.Down).Focus());
        Assert.Equal([Binding.Of(Key.Down)], game.App.Input.Bindings("jump"));
        game.Press(Key.Enter, Key.Escape);
        Assert.Equal((true, false), (game.App.UI.IsModalOpen, game.App.Input.IsListening));
    }

    [Fact]
    public void A_list_selects_scrolls_activates_and_hands_the_focus_on_at_its_end()
    {
        using var game = Menu("ItemList = { items = [\"a\", \"b\", \"c\", \"d\"], rows = 2 }");
        var selected = game.Hear("M/W", "item_selected");
        var activated = game.Hear("M/W", "item_activated");
        Assert.Equal(2, game.Press(Key.Down, Key.Down, Key.Down, Key.Enter)["M/W"].Get<ItemList>().Top);
        Assert.Equal("Next", game.Press(Key.Down).Focus());
        var firstRow = game.RectOf("M/W").Position + new Vector2(9, 6);
        game.Send(InputEvent.MouseMove(firstRow), InputEvent.Wheel(Vector2.UnitY)).Click(firstRow).Click(firstRow);
        Assert.Equal([1, 2, 3, 1], selected.Select(index => index.Number));
        Assert.Equal([3, 1], activated.Select(index => index.Number));
    }

    [Fact]
    public void A_text_field_edits_whole_characters_up_to_its_limit()
    {
        using var game = Menu("LineEdit = { text = \"a\", max_length = 4 }");
        var submitted = game.Hear("M/W", "text_submitted");
        game.Type("😀cde").Press(Key.Enter);
        game.Press(Key.Left, Key.Left, Key.Backspace).Type("é");
        game.Press(Key.Home, Key.Delete, Key.End).Type("!").Press(Key.Enter);
        game.Click(game.RectOf("M/W").Position + new Vector2(2, 6)).Press(Key.Delete, Key.Enter);
        Assert.Equal(["a😀cd", "écd!", "cd!"], submitted.Select(text => text.Text));
    }

    [Fact]
    public void Typing_does_not_steer_the_game()
    {
        using var game = Menu("LineEdit = {}");
        game.App.Input.AddAction("run", [Binding.Of(Key.W)]);
        game["M"].Get<Modal>().Action = "run";
        game.Send(InputEvent.KeyDown(Key.W), InputEvent.Text('w')).Tick();
        Assert.Equal((false, true), (game.App.Input.IsPressed("run"), game.App.Input.WantsText));
        Assert.False(game.Press(Key.Tab).App.Input.WantsText);
    }

    [Fact]
    public void A_progress_bar_fills_its_share()
    {
        using var game = Game(
            14,
            5,
            "P | ProgressBar = { value = 3, max = 10, color = \"#f00\" } | Control = { size = [14, 5] }");
        Assert.Equal(3, game.Letters().Count('r'));
    }

    [Fact]
    public void A_text_field_selects_replaces_and_cuts()
    {
        using var game = Menu("LineEdit = { text = \"abc😀\", max_length = 4 }");
        game.Send(InputEvent.KeyDown(Key.LeftShift)).Press(Key.Left, Key.Left).Send(InputEvent.KeyUp(Key.LeftShift));
        Assert.Equal("abxy", game.Type("xyz")["M/W"].Get<LineEdit>().Text);

        game.Press(Key.A, Key.X).Send(InputEvent.KeyDown(Key.LeftCtrl)).Press(Key.A, Key.X);
        Assert.Equal(("", "abxy"), (game["M/W"].Get<LineEdit>().Text, game.App.Input.Copied));
    }

    [Fact]
    public void A_text_that_code_sets_never_has_the_caret_inside_a_character()
    {
        using var game = Menu("LineEdit = { text = \"ab\" }").Press(Key.Left);
        game["M/W"].Get<LineEdit>().Text = "😀";
        Assert.Equal("x😀", game.Type("x")["M/W"].Get<LineEdit>().Text);
    }

    [Fact]
    public void A_text_field_leaves_f11_alone_and_is_not_submitted_by_a_held_enter()
    {
        using var game = Menu("LineEdit = {}");
        var submitted = game.Hear("M/W", "text_submitted");
        game.Send(InputEvent.KeyDown(Key.Enter, repeat: true)).Press(Key.F11);
        Assert.Equal((0, true), (submitted.Count, game.App.Window.IsFullscreen));
    }

    [Fact]
    public void A_setting_that_is_kept_for_the_engine_is_reported_and_not_written()
    {
        using var game = Menu("CheckBox = { setting = \"engine.turbo\" }").Press(Key.Space);
        Assert.Contains("kept for the engine", game.Log);
        Assert.Empty(game.App.Settings.Names);
    }

    private static TestGame Menu(string widget) =>
        Game(320, 240, "M | Menu = {} | Modal = { open = true }", $"M/W | {widget}", "M/Next | Button = {}");
}
