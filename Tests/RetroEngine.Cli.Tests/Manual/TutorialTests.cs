namespace RetroEngine.Cli.Tests;

[Collection(Retro.Builds)]
public sealed class TutorialTests
{
    [Fact]
    public void The_2d_tutorial_makes_a_game_that_scores_and_ends()
    {
        using var tutorial = new Tutorial("first-2d-game.md").Follow();
        using var game = new DiskGame(tutorial.Folder);
        bool ChaseStars()
        {
            var stars = game["Rules"].Children.ToList();
            float target = stars.Count > 0 ? stars[0].GlobalPosition2D.X : 160;
            game.Steer("left", "right", (target - game["Basket"].GlobalPosition2D.X) / 8);
            return game["Score"].Get<Label>().Text.StartsWith("Stars 4", StringComparison.Ordinal);
        }

        game.TickUntil(ChaseStars, "caught four stars");
        game.Steer("left", "right", -1);
        game.TickUntil(() => game["Over"].Get<Modal>().Open, "lost");
        Assert.EndsWith("Lives 0", game["Score"].Get<Label>().Text);
        Assert.Equal("", game.Log);
    }

    [Fact]
    public void The_3d_tutorial_starts_from_a_game_that_can_be_won_and_makes_guards_that_catch()
    {
        using var tutorial = new Tutorial("first-3d-game.md").Follow(folder =>
        {
            using var template = new DiskGame(folder);
            TemplateBot.WinAndPlayAgain(template);
        });
        using var game = new DiskGame(tutorial.Folder);
        var hero = game["Hero"];
        game.Hold("forward", 1);
        game.TickUntil(() => !hero.IsAlive || hero.GlobalPosition3D.Z < 0.6f, "crossed the guard's way");
        game.Hold("forward", 0);
        game.TickUntil(() => !hero.IsAlive, "was caught");
        Assert.Equal((4, ""), (game["Hero"].GlobalPosition3D.Z, game.Log));
    }

    [Fact]
    public void The_first_program_is_under_twenty_lines_and_shows_a_moving_sprite()
    {
        using var tutorial = new Tutorial("csharp.md").Follow();
        Assert.InRange(File.ReadAllLines(Path.Join(tutorial.Folder, "code/Program.cs")).Length, 1, 19);
        string[] run = [DiskGame.BuiltProgram(tutorial.Folder), "--headless", "--stats", "--user-dir", ".user"];
        string FrameHash(string frames) =>
            Retro.Start(tutorial.Folder, "dotnet", [.. run, "--frames", frames]).Stat("frame_hash");

        Assert.NotEqual(FrameHash("1"), FrameHash("30"));
    }
}
