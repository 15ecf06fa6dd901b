namespace RetroEngine.Tests;

public sealed class SettingsTests : IDisposable
{
    private readonly TempFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Settings_reach_the_disk_by_themselves_while_the_game_runs()
    {
        using var game = Start();
        game.App.Window.Scaling = Scaling.Smooth;
        game.App.Audio.SetBusVolume("music", 0.3f);
        game.Tick(30);
        using var other = Start();
        Assert.Equal((Scaling.Smooth, 0.3f), (other.App.Window.Scaling, other.App.Audio.BusVolume("music")));
    }

    [Fact]
    public void A_change_that_could_not_be_written_is_tried_again_when_the_game_ends()
    {
        var obstacle = Directory.CreateDirectory(_user.PathOf("settings.dat.tmp"));
        using (var game = Start())
        {
            game.App.Settings.Set("lives", 5);
            Assert.False(game.App.Settings.Flush());
            Assert.False(game.App.Settings.Flush());
            obstacle.Delete();
        }

        using var next = Start();
        Assert.Equal(5, next.App.Settings.Get("lives", 0));
    }

    [Fact]
    public void A_name_that_is_kept_for_the_engine_cannot_be_set_but_survives_from_a_later_version()
    {
        new DiskStore(_user.Root, _ => { })
            .Write(UserFileNames.Settings, StoredTable.Encode(new DataTable { ["engine.vsync"] = true }));
        using (var game = Start())
        {
            Assert.Throws<ArgumentException>(() => game.App.Settings.Set("engine.vsync", false));
            game.App.Settings.Set("lives", 5);
        }

        using var next = Start();
        Assert.Equal(["engine.vsync", "lives"], next.App.Settings.Names);
        Assert.True(next.App.Settings.Get("engine.vsync", false));
    }

    [Fact]
    public void Values_can_be_removed_while_their_names_are_listed()
    {
        using var game = Start();
        var settings = game.App.Settings;
        settings.Set("a", 1);
        settings.Set("b", 2);
        foreach (string name in settings.Names)
        {
            settings.Remove(name);
        }

        Assert.Empty(settings.Names);
    }

    private TestGame Start() => new TestGame(options: new AppOptions { UserFolder = _user.Root, Threads = 1 }).Start();
}
