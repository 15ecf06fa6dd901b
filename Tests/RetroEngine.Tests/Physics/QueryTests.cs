namespace RetroEngine.Tests;

public class QueryTests
{
    private const string Scene = """
        [[node]]
        path = "Wall"
        Transform3D = { position = [5, 0, 0] }
        StaticBody3D = { collision_layer = 0b10 }
        CollisionShape3D = { shape = "box", size = [2, 9, 9] }
        [[node]]
        path = "Ball"
        Transform3D = { position = [2, 0, 0] }
        StaticBody3D = {}
        CollisionShape3D = { shape = "sphere" }
        [[node]]
        path = "Ball/Feeler"
        RayCast3D = { target_position = [9, 0, 0], collision_mask = 0b11 }
        [[node]]
        path = "Mist"
        Transform3D = { position = [1, 0, 0] }
        Area3D = {}
        CollisionShape3D = { shape = "box", size = [0.2, 9, 9] }
        [[node]]
        path = "Ledge"
        Transform2D = { position = [0, 50] }
        StaticBody2D = {}
        CollisionShape2D = { size = [100, 4], one_way = true }
        [[node]]
        path = "Plumb"
        RayCast2D = { target_position = [0, 100], radius = 8 }
        """;

    [Fact]
    public void A_ray_finds_the_nearest_surface_that_its_filter_allows()
    {
        using var game = new TestGame(Scene).Start();
        Hit3D Cast(PhysicsFilter filter, float from = 0)
        {
            game.App.Physics3D.CastRay(new(from, 0, 0), new(10, 0, 0), out var hit, filter);
            return hit;
        }

        Assert.Equal(new(game["Ball"], new(1.5f, 0, 0), -Vector3.UnitX, 1.5f), Cast(default));
        Assert.Equal(new(game["Wall"], new(4, 0, 0), -Vector3.UnitX, 4), Cast(new() { CollisionMask = 0b10 }));
        Assert.Equal(game["Wall"], Cast(new() { Exclude = game["Ball"] }).Node);
        Assert.Equal(game["Wall"], Cast(default, from: 2.1f).Node);
        Assert.Equal(game["Mist"], Cast(new() { HitAreas = true }).Node);
        Assert.Equal(default, Cast(new() { CollisionMask = 0b100 }));
    }

    [Fact]
    public void Rays_agree_with_the_geometry_of_a_turned_box()
    {
        using var game = new TestGame(Scene);
        game["Wall"].Get<Transform3D>().Rotation = new Vector3(20, 30, 40);
        game.Tick();
        Assert.True(Matrix4x4.Invert(game["Wall"].GlobalMatrix3D, out var toLocal));
        var random = new Random(3);
        Vector3 Direction() => Vector3.Normalize(
            new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - new Vector3(0.5f));

        for (int i = 0; i < 500; i++)
        {
            var from = new Vector3(5, 0, 0) + Direction() * 20;
            var to = new Vector3(5, 0, 0) + Direction() * 0.9f;
            Assert.True(game.App.Physics3D.CastRay(from, to, out var hit, new() { CollisionMask = 0b10 }));

            // The point lies on the face that the normal names.
            var normal = Vector3.TransformNormal(hit.Normal, toLocal);
            Assert.Equal(1, Math.Abs(normal.X) + Math.Abs(normal.Y) + Math.Abs(normal.Z), 1e-4);
            Assert.Equal(
                1, Vector3.Dot(Vector3.Transform(hit.Point, toLocal) / new Vector3(1, 4.5f, 4.5f), normal), 1e-4);
        }
    }

    [Fact]
    public void Shapes_are_cast_and_overlapped_without_allocating()
    {
        using var game = new TestGame(Scene).Start();
        var physics = game.App.Physics3D;
        var box = new CollisionShape3D { Shape = CollisionKind3D.Box };
        List<Node> found = [];

        Assert.True(physics.CastShape(box, new(0, 2, 0), new(9, 2, 0), out var hit));
        Assert.Equal(3.5, hit.Distance, 1e-5);
        Assert.Equal(0, physics.Overlap(box, new(3.5f, 0, 0), found));
        Assert.Equal(1, physics.Overlap(box, new(2.9f, 0, 0), found));
        Assert.Equal([game["Ball"]], found);
        Assert.Equal(0, Allocations.Of(() =>
        {
            physics.CastShape(box, new(5, 2, 0), new(9, 2, 0), out _);
            physics.CastRay(default, new(9, 2, 0), out _);
            physics.Overlap(box, new(2.9f, 0, 0), found);
        }));
        Assert.Contains(
            "basic shapes", Assert.Throws<ArgumentException>(() => physics.Overlap(new(), default, found)).Message);
    }

    [Fact]
    public void A_one_way_shape_stops_rays_only_from_above()
    {
        using var game = new TestGame(Scene).Start();

        Assert.True(game.App.Physics2D.CastRay(new(0, 0), new(0, 100), out var hit));
        Assert.Equal(new(game["Ledge"], new(0, 48), -Vector2.UnitY, 48), hit);
        Assert.False(game.App.Physics2D.CastRay(new(0, 100), new(0, 0), out _));
        Assert.False(game.App.Physics2D.CastRay(new(-99, 50), new(99, 50), out _));
    }

    [Fact]
    public void Ray_cast_components_report_in_their_fields()
    {
        using var game = new TestGame(Scene).Tick();

        var feeler = game["Ball/Feeler"].Get<RayCast3D>();
        var plumb = game["Plumb"].Get<RayCast2D>();

        Assert.Equal((true, new Vector3(4, 0, 0), "/Wall"), (feeler.IsColliding, feeler.Point, feeler.Collider.Text));
        Assert.Equal((true, new Vector2(0, 48), "/Ledge"), (plumb.IsColliding, plumb.Point, plumb.Collider.Text));
    }
}
