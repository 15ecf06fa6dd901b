using System.Text;

namespace RetroEngine.Tests;

public sealed class InputEventTests
{
    [Fact]
    public void An_event_gives_back_what_it_was_made_with()
    {
        var stick = InputEvent.PadMove(PadAxis.RightY, -0.5f, pad: 3);
        var action = InputEvent.Action("jump", 0.25f, player: 2);
        Assert.Equal((PadAxis.RightY, -0.5f, 3), (stick.PadAxis, stick.Amount, stick.Pad));
        Assert.Equal(("jump", 0.25f, 2), (action.ActionName, action.Amount, action.Player));
        Assert.Equal(MouseButton.Left, InputEvent.MouseDown(MouseButton.Left).MouseButton);
        Assert.Equal(PadButton.North, InputEvent.PadUp(PadButton.North).PadButton);
        Assert.Equal(new Rune('é'), InputEvent.Text('é').Character);
        Assert.True(InputEvent.Focus(true).HasFocus);
    }

    [Fact]
    public void An_event_has_nothing_of_other_kinds()
    {
        var stick = InputEvent.PadMove(PadAxis.LeftX, 1);
        Assert.True(stick is { Key: Key.None, MouseButton: null, PadButton: null, Character: null, ActionName: null });
        Assert.True(stick is { IsDown: false, HasFocus: false, Player: 0 });
        Assert.True(InputEvent.KeyDown(Key.A) is { PadAxis: null, Pad: null, Amount: 0 });
    }

    [Fact]
    public void The_windows_own_events_count_but_are_not_listed()
    {
        using var game = new TestGame().Send(InputEvent.Fullscreen(true), InputEvent.KeyLabel(Key.W, "Z"));
        Assert.True(game.App.Window.IsFullscreen);
        Assert.True(game.App.Input.Events.IsEmpty);
    }
}
