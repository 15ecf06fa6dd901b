using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public sealed class ModalInputTests : IDisposable
{
    private readonly TestGame _game = Game(
        320,
        240,
        "Bag | Menu = {} | Modal = { action = \"bag\" }",
        "Bag/Rebind | RebindButton = { action = \"walk\" }",
        "Bag/Next | Button = {}");

    public ModalInputTests()
    {
        Input.AddAction("bag", [Binding.Of(Key.I)]);
        Input.AddAction("walk", [Binding.Of(Key.W), Binding.Of(Key.Down)]);
        Input.AddAction("ui_sort", [Binding.Of(Key.W)]);
    }

    private Input Input => _game.App.Input;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_modal_that_does_not_pause_keeps_all_but_the_UIs_actions_from_the_game()
    {
        _game.Press(Key.I).Send(InputEvent.KeyDown(Key.W));
        Assert.Equal((true, false), (_game.App.UI.IsModalOpen, _game.App.Tree.IsPaused));
        Assert.Equal((false, false, 0), (Input.IsPressed("walk"), Input.JustPressed("walk"), Input.Strength("walk")));
        Assert.True(Input.JustPressed("ui_sort"));
    }

    [Fact]
    public void The_arrows_move_a_modals_focus_and_do_not_steer_the_game()
    {
        _game.Press(Key.I).Send(InputEvent.KeyDown(Key.Down));
        Assert.Equal(("Next", false), (_game.Focus(), Input.IsPressed("walk")));
    }

    [Fact]
    public void A_key_that_is_still_held_counts_again_when_the_modals_own_action_closes_it()
    {
        _game.Send(InputEvent.KeyDown(Key.W)).Press(Key.I);
        Assert.False(Input.IsPressed("walk"));
        _game.Send(InputEvent.KeyDown(Key.I));
        Assert.Equal((true, false), (Input.IsPressed("walk"), Input.JustPressed("walk")));
    }

    [Fact]
    public void A_rebind_button_stops_waiting_when_its_menu_goes()
    {
        _game.Press(Key.I, Key.Enter);
        Assert.True(Input.IsListening);
        _game["Bag"].Free();
        _game.Tick().Press(Key.J);
        Assert.Equal(Binding.Of(Key.W), Input.Bindings("walk")[0]);
    }
}
