namespace RetroEngine.Tests;

public class PathTests
{
    [Theory]
    [InlineData("smooth")]
    [InlineData("straight")]
    [InlineData("bezier")]
    public void A_follower_keeps_its_speed_however_the_points_are_spaced_and_stops_at_the_end(string curve)
    {
        using var game = new TestGame($$"""
            [[node]]
            path = "Rail"
            Path3D = { points = [[0, 0, 0], [1, 0, 0], [3, 1, 0], [9, 1, -2]], curve = "{{curve}}" }
            [[node]]
            path = "Rail/Cart"
            PathFollow3D = { speed = 6, loop_mode = "once", rotates = true }
            """);
        var cart = game["Rail/Cart"];
        int arrivals = 0;
        cart.Connect("path_finished", _ => arrivals++);
        for (int tick = 0; tick < 80; tick++)
        {
            var before = cart.GlobalPosition3D;
            game.Tick();
            Assert.InRange(Vector3.Distance(before, cart.GlobalPosition3D), 0.095, 0.101);
        }

        game.Tick(60);
        Assert.Equal((new Vector3(9, 1, -2), 1), (cart.GlobalPosition3D, arrivals));
        Assert.InRange(cart.Get<Transform3D>().Forward.X, 0.9, 1);
    }

    [Theory]
    [InlineData("closed = true", "repeat")]
    [InlineData("closed = false", "ping_pong")]
    public void A_2D_follower_comes_back_and_faces_the_way_that_it_goes(string closed, string loop)
    {
        using var game = new TestGame($$"""
            [[node]]
            path = "Rail"
            Path2D = { points = [[0, 0], [0, 60]], curve = "straight", {{closed}} }
            [[node]]
            path = "Rail/Cart"
            PathFollow2D = { loop_mode = "{{loop}}", rotates = true }
            """);
        var cart = game.Tick(80)["Rail/Cart"].Get<Transform2D>();
        Assert.Equal(40, cart.Position.Y, 1e-3);
        Assert.Equal(-90, cart.Rotation);
        Assert.Equal(0, Allocations.Of(() => game.Tick()));
    }

    [Fact]
    public void A_path_ends_at_the_limit_on_its_points()
    {
        using var game = new TestGame().Start();
        Vector2[] points = [.. Enumerable.Range(0, 10_005).Select(x => new Vector2(x, 0))];
        var rail = game.App.Tree.Scene.AddChild("Rail").Set(new Path2D { Points = points, Curve = PathCurve.Straight });
        var cart = rail.AddChild("Cart").Set(new PathFollow2D { Distance = 20_000, LoopMode = LoopMode.Once });

        Assert.Contains("up to 10,000 points", game.Tick().Log);
        Assert.Equal(9_999, cart.GlobalPosition2D.X);
    }
}
