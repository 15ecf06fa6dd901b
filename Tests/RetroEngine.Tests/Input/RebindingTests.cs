namespace RetroEngine.Tests;

public sealed class RebindingTests : IDisposable
{
    private readonly TempFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Every_control_reads_back_from_its_spelling()
    {
        Assert.All(BindingNames.Spellings, spelling => Assert.Equal(spelling, Binding.Parse(spelling).ToString()));
        Assert.Equal(Binding.Of(Key.Digit1) with { Player = 2 }, Binding.Parse("p2:key:1"));
        Assert.False(Binding.TryParse("p9:key:a", out _));
        Assert.Throws<ArgumentOutOfRangeException>(() => Binding.Of(Key.A) with { Player = 9 });
    }

    [Theory]
    [InlineData("key:j pad:from_a_later_version", "key:j")]
    [InlineData("pad:from_a_later_version", "key:a pad:left_stick_left")]
    [InlineData("", "")]
    public void Stored_controls_that_cannot_be_read_never_leave_an_action_without_any(string stored, string expected)
    {
        using (var earlier = Start())
        {
            earlier.App.Settings.Set("input.left", stored);
        }

        using var game = Start();
        Assert.Equal(expected, string.Join(' ', game.App.Input.Bindings("left")));
    }

    [Fact]
    public void The_next_control_replaces_the_first_on_its_device_and_persists_until_reset()
    {
        using (var game = Start())
        {
            game.App.Input.ListenFor("jump");
            Send(game, InputEvent.KeyDown(Key.J));
            Assert.Equal((false, false), (game.App.Input.IsListening, game.App.Input.IsPressed("jump")));
        }

        using (var game = Start())
        {
            Assert.Equal("key:j p2:key:right_ctrl pad:south", string.Join(' ', game.App.Input.Bindings("jump")));
            Assert.True(Send(game, InputEvent.KeyDown(Key.J)).JustPressed("jump"));
            game.App.Input.ResetBindings();
        }

        using var reset = Start();
        Assert.Equal(Binding.Of(Key.Space), reset.App.Input.Bindings("jump")[0]);
    }

    [Fact]
    public void Escape_cancels_listening_without_closing_the_menu()
    {
        using var game = Start();
        game.App.Input.ListenFor("jump");
        var input = Send(game, InputEvent.KeyDown(Key.Escape));
        Assert.Equal((false, false, "Space"), (input.IsListening, input.JustPressed("ui_cancel"), input.Hint("jump")));
    }

    [Fact]
    public void One_player_rebinds_a_pad_without_changing_the_others_and_drift_is_ignored()
    {
        using var game = Start();
        var input = Send(game, InputEvent.PadConnected(1), InputEvent.PadConnected(2));
        input.ListenFor("jump", player: 2);
        Send(game, InputEvent.PadDown(PadButton.North, 1), InputEvent.PadMove(PadAxis.LeftX, 0.3f, 2));
        Assert.True(input.IsListening);
        Send(game, InputEvent.PadMove(PadAxis.LeftTrigger, 1, 2));
        Assert.Equal(("A", "LT"), (input.Hint("jump", 1), input.Hint("jump", 2)));
    }

    [Fact]
    public void A_hint_follows_the_last_device_and_the_keyboard_layout()
    {
        using var game = Start();
        Assert.Equal("Z", Send(game, InputEvent.KeyLabel(Key.W, "Z")).Hint("up"));
        Assert.Equal("Left Stick Up", Send(game, InputEvent.PadDown(PadButton.Start)).Hint("up"));
    }

    private static Input Send(TestGame game, params InputEvent[] events)
    {
        Array.ForEach(events, game.App.Input.Send);
        return game.Tick().App.Input;
    }

    private TestGame Start() => new TestGame(options: new AppOptions { UserFolder = _user.Root, Threads = 1 })
        .With("project.toml", ActionTests.Project)
        .Start();
}
