namespace RetroEngine.Tests;

public sealed class ActionTests : IDisposable
{
    internal const string Project = """
        [input]
        jump = ["key:space", "p2:key:right_ctrl", "pad:south"]
        fire = ["mouse:left", "mouse:wheel_up", "pad:right_trigger"]
        left = ["key:a", "pad:left_stick_left"]
        right = ["key:d", "key:l", "pad:left_stick_right"]
        up = ["key:w", "pad:left_stick_up"]
        down = ["key:s", "pad:left_stick_down"]
        aim = { bindings = ["pad:right_stick_right"], dead_zone = 0.5 }
        """;

    private readonly TestGame _game = new TestGame().With("project.toml", Project).Start();

    private Input Input => _game.App.Input;

    private Vector2 Move => Input.Vector("left", "right", "up", "down");

    public void Dispose() => _game.Dispose();

    [Fact]
    public void An_action_is_just_pressed_then_held_then_just_released()
    {
        Tick(InputEvent.KeyDown(Key.Space));
        Assert.Equal((true, true, false), Read("jump"));
        Tick(InputEvent.KeyDown(Key.Space, repeat: true));
        Assert.Equal((true, false, false), Read("jump"));
        Tick(InputEvent.KeyUp(Key.Space));
        Assert.Equal((false, false, true), Read("jump"));
        Tick();
        Assert.Equal((false, false, false), Read("jump"));
    }

    [Fact]
    public void A_press_and_release_inside_one_tick_is_not_lost()
    {
        Tick(InputEvent.KeyDown(Key.D), InputEvent.KeyUp(Key.D));
        Assert.Equal((true, true, true), Read("right"));
        Assert.Equal(Vector2.UnitX, Move);
        Assert.True(Input.KeyJustPressed(Key.D));
        Tick();
        Assert.Equal((false, false, false), Read("right"));
    }

    [Fact]
    public void A_press_waits_through_frames_without_a_tick_and_counts_in_one_tick_of_several()
    {
        var presses = 0;
        _game.App.AddSystem(Phase.Update, app => presses += app.Input.JustPressed("jump") ? 1 : 0);
        Input.Send(InputEvent.KeyDown(Key.Space));
        _game.App.Advance(0.001);
        _game.App.Advance(0.06);
        Assert.Equal((3, 1), (_game.App.Time.Ticks, presses));
    }

    [Fact]
    public void An_action_lasts_until_the_last_of_its_controls_is_released()
    {
        Tick(InputEvent.KeyDown(Key.D));
        Tick(InputEvent.KeyDown(Key.L), InputEvent.KeyUp(Key.D));
        Assert.Equal((true, false, false), Read("right"));
    }

    [Theory]
    [InlineData(0.45f, 0)]
    [InlineData(0.75f, 0.5f)]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    public void Strength_rises_from_the_edge_of_the_dead_zone(float stick, float strength)
    {
        Tick(InputEvent.PadMove(PadAxis.RightX, stick));
        Assert.Equal(strength, Input.Strength("aim"), 1e-6f);
        Assert.Equal(strength > 0, Input.IsPressed("aim"));
    }

    [Fact]
    public void A_vector_has_a_round_dead_zone_and_is_never_longer_than_one()
    {
        Tick(InputEvent.PadMove(PadAxis.LeftX, 0.1f), InputEvent.PadMove(PadAxis.LeftY, -0.1f));
        Assert.Equal(Vector2.Zero, Move);
        Tick(InputEvent.PadMove(PadAxis.LeftX, 0.9f));
        Assert.Equal(-9, Move.X / Move.Y, 1e-4f);
        Tick(InputEvent.KeyDown(Key.D), InputEvent.KeyDown(Key.W));
        Assert.Equal(1, Move.Length(), 1e-6f);
        Assert.Equal(-Move.X, Move.Y);
    }

    [Fact]
    public void Unplugging_a_pad_releases_its_actions_and_the_others_keep_their_slots()
    {
        Tick(InputEvent.PadConnected(7), InputEvent.PadConnected(8));
        Tick(InputEvent.PadDown(PadButton.South, 7), InputEvent.PadMove(PadAxis.LeftX, 1, 8));
        Assert.Equal((true, false), (Input.IsPressed("jump", 1), Input.IsPressed("jump", 2)));
        Tick(InputEvent.PadDisconnected(7));
        Assert.True(Input.JustReleased("jump", 1));
        Assert.Equal((false, true), (Input.HasPad(1), Input.HasPad(2)));
        Assert.Equal((0, 1), (Input.Axis("left", "right", 1), Input.Axis("left", "right", 2)));
        Tick(InputEvent.PadConnected(9), InputEvent.PadDown(PadButton.South, 9));
        Assert.True(Input.JustPressed("jump", 1));
    }

    [Fact]
    public void A_pad_that_returns_gets_its_old_slot()
    {
        Tick(InputEvent.PadConnected(1, identity: 11), InputEvent.PadConnected(2, identity: 22));
        Tick(InputEvent.PadDisconnected(1), InputEvent.PadDisconnected(2), InputEvent.PadConnected(3, identity: 22));
        Assert.Equal((false, true), (Input.HasPad(1), Input.HasPad(2)));
    }

    [Fact]
    public void Two_players_can_share_the_keyboard()
    {
        Tick(InputEvent.KeyDown(Key.RightCtrl));
        Assert.Equal([true, false, true], Enumerable.Range(0, 3).Select(player => Input.IsPressed("jump", player)));
    }

    [Fact]
    public void Losing_the_focus_releases_everything()
    {
        Tick(InputEvent.KeyDown(Key.Space), InputEvent.MouseDown(MouseButton.Left));
        Tick(InputEvent.PadMove(PadAxis.LeftX, 1));
        Tick(InputEvent.Focus(false));
        Assert.All(["jump", "fire", "right"], action => Assert.Equal((false, false, true), Read(action)));
        Assert.False(Input.HasFocus);
    }

    [Fact]
    public void The_mouse_sums_its_motion_over_a_tick_and_its_wheel_taps_actions()
    {
        Input.Send(InputEvent.Wheel(new(0, 2)));
        Tick(InputEvent.MouseMove(new(1, 2), new(1, 0)), InputEvent.MouseMove(new(5, 6), new(4, 4)));
        Assert.Equal((new(5, 6), new(5, 4), new(0, 2)), (Input.MousePosition, Input.MouseMotion, Input.Wheel));
        Assert.True(Input.JustPressed("fire"));
        Tick();
        Assert.Equal((new(5, 6), default, false), (Input.MousePosition, Input.MouseMotion, Input.IsPressed("fire")));
    }

    [Fact]
    public void Keys_that_type_drive_no_action_while_text_is_wanted()
    {
        Input.WantsText = true;
        Tick(InputEvent.KeyDown(Key.W), InputEvent.Text('w'), InputEvent.Text(new System.Text.Rune(0x1F600)));
        Assert.Equal("w\U0001F600", Input.Text.ToString());
        Assert.False(Input.IsPressed("up"));
    }

    [Fact]
    public void The_keypad_types_too()
    {
        Input.AddAction("map", [Binding.Of(Key.Keypad5)]);
        Input.WantsText = true;
        Tick(InputEvent.KeyDown(Key.Keypad5), InputEvent.KeyDown(Key.KeypadEnter));
        Assert.Equal((false, true), (Input.IsPressed("map"), Input.IsPressed("ui_accept")));
    }

    [Fact]
    public void A_binding_of_a_button_that_pads_lack_is_never_pressed()
    {
        Input.AddAction("paddle", [Binding.Of((PadButton)16), Binding.Of((PadButton)99), Binding.Of((PadAxis)99)]);
        Tick(InputEvent.PadMove(PadAxis.LeftY, 1), InputEvent.PadDown((PadButton)99));
        Assert.False(Input.IsPressed("paddle"));
    }

    [Fact]
    public void A_consumed_press_is_hidden_from_actions_on_the_same_key_until_it_ends()
    {
        Tick(InputEvent.KeyDown(Key.Space), InputEvent.KeyDown(Key.D));
        Input.Consume("ui_accept");
        Assert.Equal((false, true), (Input.JustPressed("jump"), Input.JustPressed("right")));
        Tick();
        Assert.False(Input.IsPressed("jump"));
        Tick(InputEvent.KeyUp(Key.Space), InputEvent.KeyDown(Key.Space));
        Assert.True(Input.JustPressed("jump"));
    }

    [Fact]
    public void A_held_action_repeats_after_a_delay()
    {
        Input.Send(InputEvent.KeyDown(Key.Down));
        Assert.Equal([0, 24, 29, 34], Enumerable.Range(0, 36).Where(_ => _game.Tick().App.Input.Repeated("ui_down")));
    }

    [Fact]
    public void An_action_that_code_sends_reads_back_at_its_strength()
    {
        Tick(InputEvent.Action("left", 0.1f));
        Assert.Equal(-0.1f, Move.X, 1e-6f);
        Assert.True(Input.JustPressed("left"));
    }

    [Fact]
    public void Alt_enter_and_f11_toggle_fullscreen_without_accepting()
    {
        Tick(InputEvent.KeyDown(Key.LeftAlt));
        Tick(InputEvent.KeyDown(Key.Enter), InputEvent.KeyUp(Key.LeftAlt));
        Assert.Equal((true, false), (_game.App.Window.IsFullscreen, Input.IsPressed("ui_accept")));
        Tick(InputEvent.KeyDown(Key.F11));
        Assert.False(_game.App.Window.IsFullscreen);
    }

    [Fact]
    public void An_unknown_action_suggests_the_near_name() =>
        Assert.Contains(
            "did you mean 'jump'?", Assert.Throws<ArgumentException>(() => Input.IsPressed("jmup")).Message);

    [Fact]
    public void Every_fault_in_the_input_section_is_placed()
    {
        using var game = new TestGame().With("project.toml", "[input]\na = [\"key:spcae\"]\nb = { dead_zone = 1 }\n");
        var faults = Assert.Throws<ContentException>(game.Start).Faults;
        Assert.Equal(
            [
                "project.toml:2:6: unknown control 'key:spcae'; did you mean 'key:space'?",
                "project.toml:3:19: a dead zone is at least 0 and less than 1",
            ],
            faults.Select(fault => fault.ToString()));
    }

    [Fact]
    public void Ticks_with_input_allocate_nothing() => Assert.Equal(0, Allocations.Of(() =>
    {
        Tick(InputEvent.KeyDown(Key.D), InputEvent.PadMove(PadAxis.LeftY, 0.7f), InputEvent.MouseMove(Vector2.One));
        _ = (Move, Input.Hint("jump"));
        Tick(InputEvent.KeyUp(Key.D), InputEvent.Text('d'));
    }));

    private (bool Pressed, bool JustPressed, bool JustReleased) Read(string action) =>
        (Input.IsPressed(action), Input.JustPressed(action), Input.JustReleased(action));

    private void Tick(params ReadOnlySpan<InputEvent> events)
    {
        foreach (var inputEvent in events)
        {
            Input.Send(inputEvent);
        }

        _game.Tick();
    }
}
