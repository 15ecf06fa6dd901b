namespace RetroEngine.Tests;

public sealed class ModsMenuTests : IDisposable
{
    private readonly ModdedGame _game = new();

    public ModsMenuTests()
    {
        _game.Folder.Write("game/main.scene.toml", "[[node]]\npath = \"Mods\"\nModsMenu = {}\nModal = { open = true }");
        _game.Mod("user/mods/alpha", "description = \"The first.\"");
        _game.Mod("user/mods/beta");
        _game.Mod("user/mods/gamma");
    }

    public void Dispose() => _game.Dispose();

    [Fact]
    public void The_player_turns_a_mod_off_and_moves_one_and_the_next_start_follows_that()
    {
        var app = _game.Start();
        Assert.Equal("Version 1.2.0. The first.", app.Tree.Scene["Mods/Details"].Get<Label>().Text);

        TurnOffAlphaAndRaiseGamma(app);

        Assert.Contains("Restart", app.Tree.Scene["Mods/Note"].Get<Label>().Text);
        Assert.Equal(["gamma", "beta"], _game.Start().Mods.Active.Select(mod => mod.Id));
    }

    [Fact]
    public void A_run_through_the_menu_replays_elsewhere_and_leaves_the_choice_alone()
    {
        var first = _game.Start();
        first.Mods.SetEnabled(first.Mods.Find("beta")!, false);
        var app = _game.Start();
        app.Replays.RecordsChecksums = true;
        TurnOffAlphaAndRaiseGamma(app);
        File.Delete(_game.Folder.PathOf("user/mods.toml"));
        Directory.Delete(_game.Folder.PathOf("user/mods/beta"), recursive: true);

        var replayed = _game.Start(ReplayFormat.Decode(ReplayFormat.Encode(app.Replays.Recording)));
        while (!replayed.IsQuitting)
        {
            replayed.Tick();
        }

        Assert.Equal(app.StateHash(), replayed.StateHash());
        Assert.False(File.Exists(_game.Folder.PathOf("user/mods.toml")));
    }

    [Fact]
    public void Back_closes_the_modal()
    {
        var app = _game.Start();

        Press(app, "ui_down", "ui_down", "ui_down", "ui_accept");

        Assert.False(app.Tree.Scene["Mods"].Get<Modal>().Open);
    }

    [Fact]
    public void A_damaged_choice_falls_back_on_the_defaults()
    {
        _game.Folder.Write("user/mods.toml", "[[mod]]\nid = 5");

        Assert.Equal(3, _game.Start().Mods.Active.Count);
        Assert.Contains("the choice of mods cannot be read", _game.Log);
    }

    private static void TurnOffAlphaAndRaiseGamma(App app) =>
        Press(app, "ui_accept", "ui_down", "ui_down", "ui_right", "ui_accept");

    private static void Press(App app, params string[] actions)
    {
        app.Tick();
        foreach (string action in actions)
        {
            app.Input.Send(InputEvent.Action(action, 1));
            app.Tick();
            app.Input.Send(InputEvent.Action(action, 0));
            app.Tick();
        }
    }
}
