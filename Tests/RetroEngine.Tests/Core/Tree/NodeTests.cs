namespace RetroEngine.Tests;

public sealed class NodeTests : IDisposable
{
    private readonly TestGame _game = new("""
        [[node]]
        path = "Arm"
        Transform3D = { position = [1, 0, 0], rotation = [0, 90, 0] }
        Transform2D = { position = [10, 0], rotation = 90 }
        [[node]]
        path = "Arm/Hand"
        """);

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_point_of_a_node_s_own_space_is_found_in_the_world()
    {
        Assert.Equal(new Vector3(-1, 0, 0), _game["Arm/Hand"].ToGlobal(new Vector3(0, 0, -2)));
        Assert.Equal(new Vector2(10, 2), _game["Arm/Hand"].ToGlobal(new Vector2(2, 0)));
    }

    [Fact]
    public void Hiding_a_node_hides_its_branch_and_showing_a_visible_one_adds_nothing()
    {
        _game["Arm/Hand"].SetVisible(true);
        Assert.False(_game["Arm/Hand"].Has<Visibility>());
        _game["Arm"].SetVisible(false);
        Assert.False(_game["Arm/Hand"].IsVisible);
        _game["Arm"].SetVisible(true);
        Assert.True(_game["Arm/Hand"].IsVisible);
    }

    [Fact]
    public void The_tree_spawns_into_the_current_scene()
    {
        var coin = _game.With("coin.scene.toml", "").Start().App.Tree.Spawn("coin.scene.toml");
        Assert.Equal("/coin", coin.Path);
        Assert.Equal([_game["Arm"], coin], _game.App.Tree.Scene.Children.ToList());
    }
}
