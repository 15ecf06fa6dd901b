namespace RetroEngine.Tests;

public class AgentTests
{
    private const string Maze2D = """
        [[node]]
        path = "Grid"
        NavigationGrid2D = { size = [10, 10] }
        [[node]]
        path = "Wall"
        Transform2D = { position = [72, 64] }
        StaticBody2D = {}
        CollisionShape2D = { size = [16, 128] }
        [[node]]
        path = "Door"
        Transform2D = { position = [72, 144] }
        StaticBody2D = {}
        CollisionShape2D = { size = [16, 32] }
        [[node]]
        path = "Goal"
        Transform2D = { position = [130, 20] }
        [[node]]
        path = "Agent"
        Transform2D = { position = [20, 20] }
        CharacterBody2D = { motion_mode = "floating" }
        CollisionShape2D = { size = [14, 14] }
        NavigationAgent2D = { target = "../Goal", speed = 120 }
        """;

    [Fact]
    public void An_agent_waits_for_a_door_to_open_and_then_walks_round_a_wall()
    {
        using var game = new TestGame(Maze2D);
        var agent = game["Agent"];
        int arrivals = 0;
        agent.Connect("target_reached", _ => arrivals++);

        game.Tick(10);
        Assert.False(agent.Get<NavigationAgent2D>().IsReachable);
        Assert.Equal(new Vector2(20, 20), agent.GlobalPosition2D);
        game["Door"].Get<Transform2D>().Position.Y += 40;
        game.Tick(200);

        Assert.Equal(1, arrivals);
        Assert.Equal(0, Vector2.Distance(new Vector2(130, 20), agent.GlobalPosition2D), 4.0);
        Assert.Equal(Vector2.Zero, agent.Get<CharacterBody2D>().Velocity);
    }

    [Fact]
    public void Chasing_a_moving_target_allocates_nothing()
    {
        using var game = new TestGame(Maze2D);
        game["Door"].Free();
        var goal = game["Goal"];

        Assert.Equal(0, Allocations.Of(() =>
        {
            goal.Get<Transform2D>().Position.Y = 20 + game.App.Time.Ticks % 60;
            game.Tick();
        }, rounds: 300));
        Assert.True(game["Agent"].GlobalPosition2D.X > 100);
    }

    [Fact]
    public void In_3D_an_agent_walks_round_a_hole_in_the_floor()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Floor"
            NavigationGrid3D = { size = [10, 10] }
            StaticBody3D = {}
            [[node]]
            path = "Floor/West"
            CollisionShape3D = { shape = "box", size = [4, 1, 10], offset = [-3, -0.5, 0] }
            [[node]]
            path = "Floor/East"
            CollisionShape3D = { shape = "box", size = [4, 1, 10], offset = [3, -0.5, 0] }
            [[node]]
            path = "Floor/Bridge"
            CollisionShape3D = { shape = "box", size = [2, 1, 1], offset = [0, -0.5, 3.5] }
            [[node]]
            path = "Agent"
            Transform3D = { position = [-3, 1, -3] }
            CharacterBody3D = { gravity = 20 }
            CollisionShape3D = { shape = "capsule", size = [0.6, 1.6, 0.6] }
            NavigationAgent3D = { target_position = [3, 0, -3], speed = 5 }
            """);

        game.Tick(260);

        Assert.True(game["Agent"].Get<NavigationAgent3D>().HasArrived);
        Assert.Equal(0.8, game["Agent"].GlobalPosition3D.Y, 0.001);
    }

    [Fact]
    public void Waypoints_in_a_scene_give_paths_that_follow_their_changes()
    {
        using var game = new TestGame("""
            [[node]]
            path = "A"
            Transform2D = {}
            Waypoint = { links = ["../Near", "../Far"] }
            [[node]]
            path = "Near"
            Transform2D = { position = [50, 20] }
            Waypoint = { links = ["../B"] }
            [[node]]
            path = "Far"
            Transform2D = { position = [50, -90] }
            Waypoint = { links = ["../B"] }
            [[node]]
            path = "B"
            Transform2D = { position = [100, 0] }
            Waypoint = {}
            [[node]]
            path = "Ghost"
            NavigationAgent2D = { target = "../B", speed = 60 }
            """).Start();
        List<Vector2> path = [];

        Assert.True(game.App.Navigation.FindPath(new Vector2(-5, 0), new Vector2(105, 0), path));
        Assert.Equal([new(0, 0), new(50, 20), new(100, 0), new(105, 0)], path);
        game["Near"].Get<Waypoint>().Enabled = false;
        game.Tick(103);
        Assert.Equal(0, Vector2.Distance(new Vector2(50, -90), game["Ghost"].GlobalPosition2D), 3.0);
        game["Far"].Free();
        game.Tick();

        Assert.False(game.App.Navigation.FindPath(Vector2.Zero, new Vector2(100, 0), path));
        Assert.Empty(path);
    }

    [Fact]
    public void An_agent_without_a_way_finds_one_when_it_has_been_carried_past_the_wall()
    {
        using var game = new TestGame(Maze2D);
        var agent = game["Agent"];
        agent.Remove<CharacterBody2D>();
        agent.Get<NavigationAgent2D>().Speed = 0;
        Assert.False(game.Tick()["Agent"].Get<NavigationAgent2D>().IsReachable);

        for (int tick = 0; tick < 40; tick++)
        {
            agent.Get<Transform2D>().Position.X += 2;
            game.Tick();
        }

        Assert.True(agent.Get<NavigationAgent2D>().IsReachable);
    }

    [Fact]
    public void A_grid_that_moves_and_one_that_shares_its_node_with_another_allocate_nothing()
    {
        using var game = new TestGame(Maze2D);
        var grid = game["Grid"].Set(new NavigationGrid3D());

        Assert.Equal(0, Allocations.Of(() =>
        {
            grid.Get<Transform2D>().Position.X = game.App.Time.Ticks % 2;
            game.Tick();
        }));
        Assert.False(game["Agent"].Get<NavigationAgent2D>().IsReachable);
    }
}
