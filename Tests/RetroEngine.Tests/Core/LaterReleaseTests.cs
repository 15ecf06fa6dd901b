namespace RetroEngine.Tests;

/// <summary>What lets a later release grow without breaking a game that was made for this one.</summary>
public sealed class LaterReleaseTests
{
    [Fact]
    public void A_game_s_method_hides_the_engine_s_on_the_nodes_that_it_serves()
    {
        using var game = new TestGame("[[node]]\npath = 'A'\nProbe = {}\n[[node]]\npath = 'B'");
        game.App.Tree.AddMethod<Probe>("hide", call => call.Target.Get<Probe>().Speed = 7);
        Assert.True(game["A"].Call("hide"));
        Assert.True(game["B"].Call("hide"));
        Assert.Equal((7f, true, false), (game["A"].Get<Probe>().Speed, game["A"].IsVisible, game["B"].IsVisible));
    }

    [Fact]
    public void A_game_s_claim_of_a_project_key_takes_the_place_of_the_engine_s()
    {
        using var game = new TestGame().With("project.toml", "[display]\nscaling = 3");
        int read = 0;
        game.App.AddProjectKey("display.scaling", value => read = value.AsInt());
        game.Start();
        Assert.Equal(3, read);
    }

    [Fact]
    public void A_further_loader_of_a_type_takes_over_only_the_files_with_its_endings()
    {
        using var game = new TestGame().With("rules.toml", "lives = 3").With("rules.txt", "five");
        game.App.Assets.AddLoader(file => new DataTable { ["lives"] = file.ReadText(file.Path) }, ".txt");
        Assert.Equal(3, game.App.Assets.Load<DataTable>("rules.toml").Value["lives"].AsInt());
        Assert.Equal("five", game.App.Assets.Load<DataTable>("rules.txt").Value["lives"].AsText());
    }

    [Fact]
    public void The_state_hash_does_not_depend_on_how_components_lie_in_memory()
    {
        static ulong Hash(bool withBookkeeping)
        {
            using var game = new TestGame().Start();
            for (int i = 0; i < 10; i++)
            {
                var node = game.App.Tree.Scene.AddChild($"N{i}").Set(new Probe { Speed = i });
                if (withBookkeeping && i % 3 == 0)
                {
                    node.Set(default(Bookkeeping));
                }
            }

            return game.Tick().App.StateHash();
        }

        Assert.Equal(Hash(withBookkeeping: false), Hash(withBookkeeping: true));
    }

    private struct Bookkeeping;
}
