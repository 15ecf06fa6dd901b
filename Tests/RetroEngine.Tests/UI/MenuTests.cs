using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class MenuTests
{
    private static readonly string[] Title =
    [
        "M | Menu = { title = \"Title\" }",
        "M/A | Button = { text = \"A\" }",
        "M/Off | Button = {} | Control = { enabled = false }",
        "M/B | Button = { text = \"B\" }",
        "M/C | Button = { text = \"C\" }",
    ];

    private static readonly string[] Pause =
    [
        "Pause | Menu = {} | Modal = { action = \"ui_pause\", pauses = true }",
        "Pause/Resume | Button = {} | Connections = { signals = [{ signal = \"pressed\", method = \"close\" }] }",
        "Pause/More | Button = {} "
            + "| Connections = { signals = [{ signal = \"pressed\", to = \"../Options\", method = \"open\" }] }",
        "Pause/Options | Menu = {} | Modal = {}",
        "Pause/Options/Inner | Button = {}",
    ];

    [Fact]
    public void Keys_and_pads_move_the_focus_past_disabled_controls_and_around_the_ends()
    {
        using var game = Game(320, 240, Title).Send(InputEvent.PadConnected(0));
        Assert.Equal("A", game.Focus());
        Assert.Equal("B", game.Press(Key.Down).Focus());
        Assert.Equal("C", game.Press(PadButton.DpadDown).Focus());
        Assert.Equal("A", game.Press(Key.Down).Focus());
        Assert.Equal("C", game.Press(Key.Up, Key.Left).Focus());
        Assert.Equal("A", game.Press(Key.Tab).Focus());
        Assert.Equal("C", game.Send(InputEvent.KeyDown(Key.LeftShift)).Press(Key.Tab).Focus());
        Assert.Equal("A", game.Send(InputEvent.KeyDown(Key.Up)).Tick(120).Focus());
    }

    [Fact]
    public void The_focus_keeps_to_the_rows_and_columns_of_a_grid()
    {
        using var game = Game(
            320,
            240,
            [
                "G | Menu = {} | GridContainer = { columns = 3 }",
                .. "ABCDEF".Select(name => $"G/{name} | Button = {{}}"),
            ]);
        Assert.Equal(
            "BEFC",
            string.Concat(new[] { Key.Right, Key.Down, Key.Right, Key.Up }.Select(key => game.Press(key).Focus())));
    }

    [Fact]
    public void A_button_is_pressed_by_key_pad_and_click_and_the_game_sees_none_of_them()
    {
        using var game = Game(320, 240, Title);
        game.App.Input.AddAction("jump", [Binding.Of(Key.Space), Binding.Of(MouseButton.Left)]);
        int jumps = 0;
        game.App.AddSystem(Phase.Update, app => jumps += app.Input.JustPressed("jump") ? 1 : 0);
        var first = game.Hear("M/A", "pressed");
        var second = game.Hear("M/B", "pressed");
        var off = game.Hear("M/Off", "pressed");
        game.Send(InputEvent.PadConnected(0)).Press(Key.Space).Press(PadButton.South).Click("M/B").Click("M/Off");
        Assert.Equal((2, 1, 0, 0), (first.Count, second.Count, off.Count, jumps));
        game.Click(Vector2.One);
        Assert.Equal((1, "B"), (jumps, game.Focus()));
    }

    [Fact]
    public void The_mouse_moves_the_focus_and_a_press_that_slides_off_does_nothing()
    {
        using var game = Game(320, 240, Title);
        var pressed = game.Hear("M/C", "pressed");
        var entered = game.Hear("M/C", "focus_entered");
        Assert.Equal("C", game.Send(InputEvent.MouseMove(game.RectOf("M/C").Center, Vector2.One)).Focus());
        game.Send(InputEvent.MouseDown(MouseButton.Left))
            .Send(InputEvent.MouseMove(game.RectOf("M/A").Center), InputEvent.MouseUp(MouseButton.Left));
        Assert.Equal((0, 1), (pressed.Count, entered.Count));
    }

    [Fact]
    public void A_window_that_opens_under_a_resting_mouse_keeps_its_first_focus()
    {
        using var game = Game(320, 240, Title);
        var rest = game.RectOf("M/C").Center;
        Assert.Equal("A", game.Send(InputEvent.MouseMove(rest)).Focus());
        Assert.Equal("C", game.Send(InputEvent.MouseMove(rest + Vector2.UnitX, Vector2.UnitX)).Focus());
    }

    [Fact]
    public void A_button_outside_a_menu_leaves_the_keys_to_the_game_and_stops_in_a_pause()
    {
        using var game = Game(320, 240, "B | Button = {}");
        var pressed = game.Hear("B", "pressed");
        Assert.Null(game.Click("B").Press(Key.Down, Key.Space).Focus());
        Assert.Null(game.Press(Key.Tab, Key.Escape).Focus());
        game.App.Tree.IsPaused = true;
        game.Click("B");
        Assert.Single(pressed);
    }

    [Fact]
    public void A_pause_menu_pauses_frees_the_mouse_stacks_and_gives_everything_back()
    {
        using var game = Game(320, 240, Pause).Start();
        var tree = game.App.Tree;
        var input = game.App.Input;
        input.MouseMode = MouseMode.Captured;
        var closed = game.Hear("Pause", "closed");
        Assert.Equal(
            ("Resume", true, MouseMode.Visible),
            (game.Press(Key.Escape).Focus(), tree.IsPaused, input.MouseMode));
        Assert.Equal("Inner", game.Press(Key.Down, Key.Enter, Key.Down, Key.Tab).Focus());
        Assert.Equal(("More", true), (game.Press(Key.Escape).Focus(), tree.IsPaused));
        Assert.Equal(
            (null, false, MouseMode.Captured),
            (game.Click("Pause/Resume").Focus(), tree.IsPaused, input.MouseMode));
        Assert.Single(closed);
        Assert.False(game.Press(Key.Escape, Key.Escape).App.UI.IsModalOpen);
    }

    [Fact]
    public void A_modal_keeps_clicks_from_what_lies_under_it()
    {
        using var game = Game(320, 240, ["B | Button = {}", .. Pause]);
        var pressed = game.Hear("B", "pressed");
        game.Press(Key.Escape).Click("B").Press(Key.Escape).Click("B");
        Assert.Single(pressed);
    }

    [Fact]
    public void Leaving_the_scene_from_a_pause_menu_ends_the_pause()
    {
        using var game = Game(320, 240, Pause).With("title.scene.toml", Scene(Title)).Press(Key.Escape);
        game.App.Tree.ChangeScene("title.scene.toml");
        Assert.Equal(("A", false), (game.Tick().Focus(), game.App.Tree.IsPaused));
    }

    [Fact]
    public void A_handler_may_free_the_menu_that_calls_it()
    {
        using var game = Game(320, 240, Title);
        game["M/A"].Connect("pressed", _ => game["M"].Free());
        Assert.Null(game.Press(Key.Enter).Focus());
    }

    [Fact]
    public void A_menu_that_is_too_tall_scrolls_to_its_focus()
    {
        using var game = Game(
            160,
            100,
            ["M | Menu = { title = \"Long\" }", .. Enumerable.Range(0, 20).Select(i => $"M/B{i} | Button = {{}}")]);
        Assert.Equal(100, game.RectOf("M").Height);
        Assert.Equal(("B19", 92f), (game.Press(Key.Up).Focus(), game.RectOf("M/B19").End.Y));
    }

    [Fact]
    public void Random_input_gives_the_same_state_whether_or_not_frames_are_drawn()
    {
        ulong Play(bool draws)
        {
            using var game = Game(160, 120, [.. Title, .. Pause, .. WidgetTests.Everything]);
            var random = new RandomSource(8);
            Key[] keys =
            [
                Key.Up, Key.Down, Key.Down, Key.Left, Key.Right,
                Key.Enter, Key.Escape, Key.Tab, Key.Backspace, Key.Delete,
            ];
            for (int step = 0; step < 600; step++)
            {
                _ = random.NextInt(6) switch
                {
                    0 => game.Click(new Vector2(random.NextInt(160), random.NextInt(120))),
                    1 => game.Send(InputEvent.Wheel(new Vector2(0, random.NextInt(-3, 4)))).Type("é😀"),
                    _ => game.Press(keys[random.NextInt(keys.Length)]),
                };
                if (draws)
                {
                    game.App.Draw(0.5f);
                }
            }

            return game.App.StateHash();
        }

        Assert.Equal(Play(draws: false), Play(draws: true));
    }

    [Fact]
    public void A_steady_frame_of_every_widget_allocates_nothing()
    {
        using var game = Game(320, 240, [.. Title, .. Pause, .. WidgetTests.Everything])
            .With("en.lang.toml", "A = \"Start\"")
            .Press(Key.Escape);
        int frame = 0;
        Assert.Equal(0, Allocations.Of(() =>
        {
            game.App.Input.Send(frame++ % 2 == 0 ? InputEvent.KeyDown(Key.Down) : InputEvent.KeyUp(Key.Down));
            game.App.Input.Send(InputEvent.MouseMove(new Vector2(160, frame * 4 % 240)));
            game["M/Words"].Get<Label>().Value = frame % 10;
            game.Tick().App.Draw();
        }));
    }
}
