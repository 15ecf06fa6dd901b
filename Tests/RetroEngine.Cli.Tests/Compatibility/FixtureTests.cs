namespace RetroEngine.Cli.Tests;

/// <summary>
/// Opens what a user of version 1.0 has stored. Never change those files; add a folder for a new format.
/// </summary>
public sealed class FixtureTests
{
    internal static string PathOf(string name) =>
        Repository.PathOf($"Tests/RetroEngine.Cli.Tests/Compatibility/1.0/{name}");

    [Fact]
    public void Every_name_and_default_that_content_scripts_and_command_lines_could_use_still_holds()
    {
        var present = PublicNames.List();
        if (Environment.GetEnvironmentVariable("RETRO_WRITE_NAMES") is { Length: > 0 } newRelease)
        {
            File.WriteAllLines(newRelease, present);
        }

        Assert.Empty(File.ReadAllLines(PathOf("names.txt")).Except(present.SelectMany(Beginnings)));
    }

    [Theory]
    [InlineData("project")]
    [InlineData("game.pack")]
    public void The_project_plays(string content)
    {
        using var game = new DiskGame(PathOf(content));
        Assert.Equal(("Fixture", new Vector2I(160, 120)), (game.App.Project.Name, game.App.Project.Size));
        Assert.Equal(new Color(1, 0, 0), game["Far/Stone"].Get<Material>().Color);
        Assert.True(game["Sign/Board"].Has<Mesh3D>());
        Assert.Equal(10, WalkAndScore(game));
    }

    [Theory]
    [InlineData("project", "mod")]
    [InlineData("game.pack", "mod.pack")]
    public void The_mod_changes_removes_and_adds(string content, string mod)
    {
        using var game = new DiskGame(PathOf(content), null, PathOf(mod));
        Assert.Equal(new Color(0, 0, 1), game["Near/Stone"].Get<Material>().Color);
        Assert.Equal((false, true), (game.App.Tree.Find("Far").HasValue, game["Moon"].Has<Mesh3D>()));
        Assert.Equal(25, WalkAndScore(game));
    }

    [Fact]
    public void The_save_and_the_settings_are_read()
    {
        using var game = new DiskGame(PathOf("project"), new AppOptions { UserFolder = PathOf("user") });
        game.Tick(2);
        Assert.Equal((10, 0.25f), (ScoreOf(game), game.App.Audio.BusVolume("music")));
        Assert.Equal(3, game.App.Saves.Load("slot")!.Get("place", Vector3.Zero).X, 0.01);
    }

    [Fact]
    public void The_replay_ends_where_it_did()
    {
        using var game = new DiskGame(PathOf("project"), Replay.Load(PathOf("run.replay")).Configure(new AppOptions()));
        game.TickUntil(() => game.App.IsQuitting, "ended");
        Assert.Equal((70, 10, ""), (game.App.Time.Ticks, ScoreOf(game), game.Log));
        Assert.Equal(3, game["Hero"].GlobalPosition3D.X, 0.01);
    }

    [Fact]
    public void The_replay_with_checksums_does_not_drift()
    {
        var replay = Replay.Load(PathOf("checksums.replay"));
        using var game = new DiskGame(PathOf("project"), replay.Configure(new AppOptions()));
        game.TickUntil(() => game.App.IsQuitting, "ended");
        Assert.Equal((70, null), (replay.Checksums.Count, game.App.Replays.DriftTick));
    }

    [Fact]
    public void A_replay_from_another_version_that_drifts_names_both_versions()
    {
        var replay = Replay.Load(PathOf("run.replay"));
        replay.Engine = "0.9.0";
        replay.Checksums.AddRange([1, 1]);
        using var folder = new TempFolder();
        replay.Save(folder.PathOf("old.replay"));
        var options = Replay.Load(folder.PathOf("old.replay")).Configure(new AppOptions());
        using var game = new DiskGame(PathOf("project"), options);
        game.Tick(2);
        Assert.Contains($"recorded with RetroEngine 0.9.0, and this is {Replay.ThisEngine}", game.Log);
    }

    private static IEnumerable<string> Beginnings(string line)
    {
        string[] words = line.Split(' ');
        return Enumerable.Range(1, words.Length).Select(count => string.Join(' ', words[..count]));
    }

    private static double ScoreOf(DiskGame game) => game.App.Tree.Root["hud/Score"].Get<Label>().Value;

    private static double WalkAndScore(DiskGame game)
    {
        game.App.Input.Send(InputEvent.KeyDown(Key.Right));
        game.Tick(60);
        game.App.Draw();
        Assert.Equal("", game.Log);
        return ScoreOf(game);
    }
}
