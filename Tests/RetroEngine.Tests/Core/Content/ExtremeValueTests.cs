namespace RetroEngine.Tests;

public class ExtremeValueTests
{
    [Fact]
    public void No_value_that_a_patch_may_set_crashes_the_game()
    {
        using var plain = ExtremeStage.Create("");
        ExtremeStage.Play(plain);
        Assert.Equal("", plain.Log);
        foreach (int seed in Enumerable.Range(0, 40))
        {
            string patch = new ExtremePatch(plain.App.Components, seed).Write();
            using var game = ExtremeStage.Create(patch);
            var crash = Record.Exception(() => ExtremeStage.Play(game));
            Assert.True(crash is null or ContentException, $"{patch}{crash}");
        }
    }

    [Theory]
    [InlineData("Particles2D = { amount = 20000, lifetime = 600 }", 30, "500,000 particles")]
    [InlineData("NavigationGrid2D = { size = [512, 512] }", 18, "2048x2048 cells")]
    [InlineData("RenderTarget = { size = [2048, 2048] }", 6, "4096x4096 pixels")]
    public void Many_large_things_meet_one_limit_and_are_named_once(string component, int count, string message)
    {
        var nodes = Enumerable.Range(0, count).Select(number => $"[[node]]\npath = 'N{number}'\n{component}\n");
        using var game = new TestGame(string.Concat(nodes));
        game.Tick(2).App.Draw();
        Assert.Contains(message, Assert.Single(game.Log.Trim().Split('\n')));
    }

    [Fact]
    public void A_scene_that_spawns_itself_stops_at_the_limit_and_goes_on_once_there_is_room()
    {
        const string Spawn = "{ signal = 'timeout', method = 'spawn', argument = 'main.scene.toml' }";
        const string Timer = "Timer = { seconds = 0, loop = true }";
        using var game = new TestGame($"[[node]]\npath = '.'\n{Timer}\nConnections.signals = [{Spawn}, {Spawn}]");
        int before = game.Start().App.Tree.Count;
        Assert.Equal(before + SpawnMethod.MaxNodes, game.Tick(12).App.Tree.Count);
        Assert.Single(game.Log.Trim().Split('\n'));

        game["main"].Free();
        Assert.Equal(before + SpawnMethod.MaxNodes, game.Tick(3).App.Tree.Count);
    }
}
