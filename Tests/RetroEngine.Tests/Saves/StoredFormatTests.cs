namespace RetroEngine.Tests;

/// <summary>
/// Files that the player wrote in format 1. Every later release must open them, so never write them anew.
/// </summary>
public sealed class StoredFormatTests
{
    private static readonly string Folder = Repository.PathOf("Tests/RetroEngine.Tests/Saves/Format1");

    [Fact]
    public void A_save_and_settings_of_format_1_open()
    {
        using var game = new TestGame(options: new AppOptions { UserFolder = Folder }).Start();
        AssertStoredData(game.App);
    }

    [Fact]
    public void A_replay_of_format_1_gives_its_seed_stored_data_and_input()
    {
        var replay = Replay.Load(Path.Combine(Folder, "run.replay"));
        using var game = new TestGame(options: replay.Configure(new AppOptions())).Start();
        AssertStoredData(game.App);
        game.Tick(replay.Ticks);
        Assert.Equal(
            (7, true, true), (game.App.Options.Seed, game.App.IsQuitting, game.App.Input.IsKeyPressed(Key.Space)));
        Assert.Equal(new Vector2(20, 30), game.App.Input.MousePosition);
    }

    private static void AssertStoredData(App app)
    {
        var save = app.Saves.Load("slot")!;
        Assert.Equal(
            (12, new Vector2(1, 2.5f), 1), (save.Get("coins", 0), save.Get("door", Vector2.Zero), save.Version));
        Assert.Equal(0.25f, app.Audio.BusVolume("music"));
    }
}
