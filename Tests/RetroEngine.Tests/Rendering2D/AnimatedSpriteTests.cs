using static RetroEngine.Tests.Flat;

namespace RetroEngine.Tests;

public class AnimatedSpriteTests
{
    private const string Walker = """
        S | Sprite2D = { texture = "strip.png", hframes = 4 } | [node.AnimatedSprite2D]
        clips = [
          { name = "walk", frames = [1, 2], fps = 30 },
          { name = "fall", frames = [3, 0], fps = 60, loop = false },
        ]
        """;

    [Fact]
    public void A_clip_loops_at_its_rate()
    {
        using var game = Game(1, 1, Walker);
        int loops = 0;
        game["S"].Connect("animation_looped", _ => loops++);
        Assert.Equal(("ggbbggbbg", 2), (Watch(game, 9), loops));
    }

    [Fact]
    public void A_clip_that_does_not_loop_holds_its_last_frame_and_says_so_once()
    {
        using var game = Game(1, 1, Walker).Tick(3);
        List<string?> finished = [];
        game["S"].Connect("animation_finished", signal => finished.Add(signal.Argument.Text));
        game["S"].Get<AnimatedSprite2D>().Clip = "fall";
        Assert.Equal("wrrrr", Watch(game, 5));
        Assert.Equal(["fall"], finished);
        game["S"].Call("play", "fall");
        Assert.Equal("wr", Watch(game, 2));
    }

    [Fact]
    public void An_endless_speed_does_not_hang_the_tick()
    {
        using var game = Game(1, 1, Walker).Tick();
        game["S"].Get<AnimatedSprite2D>().Speed = float.PositiveInfinity;
        Assert.InRange(game.Tick(2)["S"].Get<Sprite2D>().Frame, 1, 2);
    }

    [Fact]
    public void A_pause_holds_the_frame()
    {
        using var game = Game(1, 1, Walker).Tick(3);
        game.App.Tree.IsPaused = true;
        Assert.Equal("bbbb", Watch(game, 4));
    }

    [Fact]
    public void A_missing_clip_is_named_with_the_near_one()
    {
        using var game = Game(1, 1, Walker + "\nclip = \"wlak\"").Tick(2);
        Assert.Contains(
            "/S: AnimatedSprite2D has no clip 'wlak'; did you mean 'walk'?",
            game.Log,
            StringComparison.Ordinal);

        using var unplayed = Game(1, 1, Walker + "\nclip = \"wlak\"");
        var fault = Assert.Single(unplayed.App.GetService<ContentCheck>().Run());
        Assert.Equal("'S': AnimatedSprite2D has no clip 'wlak'; did you mean 'walk'?", fault.Message);
    }

    [Theory]
    [InlineData("burn", 28, new[] { 0, 1, 2, 3, 0 })]
    [InlineData("embers", 60, new[] { 4, 5, 4 })]
    public void Aseprite_tags_are_clips_with_their_own_timing(string tag, int ticks, int[] expected)
    {
        using var game = Game(
            16,
            20,
            $"S | {At(8, 10)} | AnimatedSprite2D = {{ sheet = \"fire.aseprite\", clip = \"{tag}\" }}")
            .With("fire.aseprite", File.ReadAllBytes(Repository.PathOf("Content/Examples/sprites/fire.aseprite")));
        List<int> frames = [game.Tick()["S"].Get<Sprite2D>().Frame];
        string first = game.Letters();
        game["S"].Connect("frame_changed", signal => frames.Add((int)signal.Argument.Number));
        Assert.NotEqual(first, game.Tick(ticks / 2).Letters());
        game.Tick(ticks / 2);
        Assert.Equal(expected, frames);
    }

    private static string Watch(TestGame game, int ticks) =>
        string.Concat(Enumerable.Range(0, ticks).Select(_ => game.Tick().Letters()));
}
