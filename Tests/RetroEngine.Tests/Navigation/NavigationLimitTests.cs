namespace RetroEngine.Tests;

public sealed class NavigationLimitTests : IDisposable
{
    private readonly TestGame _game = new TestGame().Start();

    private Node Scene => _game.App.Tree.Scene;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void An_agent_waits_for_a_grid_that_takes_more_than_one_tick_to_test()
    {
        Scene.AddChild("Grid").Set(new NavigationGrid2D { Size = new(32, 32) });
        var rubble = new CollisionShape2D { Size = new(999, 999), Offset = new(0, 550) };
        for (int i = 0; i < 250; i++)
        {
            Scene.AddChild("Rubble").Set(new StaticBody2D()).Set(rubble);
        }

        var agent = Scene.AddChild("Agent").Set(new NavigationAgent2D { TargetPosition = new(99, 9) });

        Assert.Contains("agents search up to", _game.Tick().Log);
        Assert.False(agent.Get<NavigationAgent2D>().IsReachable);
        _game.Tick(5);
        Assert.True(agent.Get<NavigationAgent2D>().IsReachable);
    }

    [Fact]
    public void Agents_past_the_limit_on_searching_wait()
    {
        for (int i = 0; i < 1000; i++)
        {
            Scene.AddChild("Waypoint").Set(new Waypoint { Enabled = i == 0 });
        }

        var agents = Enumerable.Range(0, 2000)
            .Select(_ => Scene.AddChild("Agent").Set(new NavigationAgent3D()))
            .ToList();

        Assert.Contains("agents search up to", _game.Tick().Log);
        Assert.InRange(agents.Count(agent => agent.Get<NavigationAgent3D>().IsReachable), 1000, 1999);
    }

    [Theory]
    [InlineData(256, 1)]
    [InlineData(16, 512)]
    public void Grids_past_the_limit_are_left_out(int allowed, int side)
    {
        var grid = new NavigationGrid2D { Size = new(side, side) };
        for (int i = 0; i < allowed; i++)
        {
            Scene.AddChild("Grid").Set(grid);
        }

        Assert.Empty(_game.Tick().Log);
        Scene.AddChild("Further").Set(grid).Set(new Transform2D { Position = new(-16, -16) });

        Assert.Contains("up to 256 navigation grids", _game.Tick().Log);
        Assert.Null(_game.App.Navigation.MapAt(new Vector3(-8, -8, 0), flat: true));
    }

    [Fact]
    public void Waypoints_past_the_limit_on_links_are_left_out()
    {
        Scene.AddChild("Hub").Set(new Waypoint { Links = [.. Enumerable.Repeat<NodePath>(".", 100_001)] });

        Assert.Contains("100,000 links in all", _game.Tick().Log);
        Assert.Null(_game.App.Navigation.MapAt(default, flat: false));
    }
}
