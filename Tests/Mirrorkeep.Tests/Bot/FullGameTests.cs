namespace Mirrorkeep.Tests;

public sealed class FullGameTests
{
    private static readonly string ReplayFile = Path.Combine(Keep.ContentFolder, "replays", "full-game.replay");

    public static TheoryData<string> Levels => [.. Keep.Levels];

    [Fact]
    public void The_replay_plays_from_the_title_to_the_ending_with_every_shard()
    {
        using var keep = new Keep(replay: Replay.Load(ReplayFile));
        List<string?> scenes = [];
        keep.App.Tree.SceneEntered += _ => scenes.Add(keep.App.Tree.ScenePath);
        keep.PlayToEnd();

        string[] levels = [.. Keep.Levels.Select(Keep.FileOf)];
        Assert.Equal(
            ["title.scene.toml", .. levels[..2], "arcade/arcade.scene.toml", .. levels[1..], "ending.scene.toml"],
            scenes);
        Assert.Equal((7, 7), (keep.App.Progress.Shards, keep.App.Rules.Shards));
        Assert.True(keep["Card/Whole"].IsVisible);
        Assert.Equal("", keep.Log);
    }

    /// <summary>With MIRRORKEEP_RECORD set, this also writes the replay anew.</summary>
    [Fact]
    public void The_bot_wins_the_game_without_a_fall()
    {
        using var keep = new Keep();
        new Walkthrough(new Pilot(keep.Start().App)).PlayAll();

        Assert.Equal(("ending.scene.toml", 7), (keep.App.Tree.ScenePath, keep.App.Progress.Shards));
        Assert.Equal((0, ""), (keep.App.Progress.Falls, keep.Log));
        if (Environment.GetEnvironmentVariable("MIRRORKEEP_RECORD") is not null)
        {
            keep.App.Replays.Recording.Save(ReplayFile);
        }
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void A_level_that_is_opened_by_itself_can_be_finished(string level)
    {
        using var keep = new Keep(level);
        new Walkthrough(new Pilot(keep.Start().App)).Play(level);

        string next = Keep.Levels.SkipWhile(name => name != level).Skip(1).Select(Keep.FileOf)
            .FirstOrDefault("ending.scene.toml");
        Assert.Equal((next, ""), (keep.App.Tree.ScenePath, keep.Log));
    }
}
