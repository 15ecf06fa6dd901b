namespace RetroEngine.Tests;

public class MeshCollisionTests
{
    [Theory]
    [InlineData(Rig.Box3D)]
    [InlineData(Rig.Capsule3D)]
    public void A_floor_of_triangles_has_no_seams(Rig rig)
    {
        using var world = new Playground(rig);
        AddTerrain(world, (_, _) => 0);
        var hero = world.AddHero(x: -8, feet: 0.2f);
        world.Tick(20);

        for (int tick = 1; tick <= 150; tick++)
        {
            hero.Get<CharacterBody3D>().Velocity = new Vector3(6, 0, 2.4f);
            world.Tick();
            Assert.Equal((true, false, false, false), world.State);
            Assert.Equal(0, Vector3.Distance(new(tick * 0.1f - 8, 0.8f, tick * 0.04f), hero.GlobalPosition3D), 2e-4);
            Assert.Equal(1, hero.Get<CharacterBody3D>().FloorNormal.Y, 1e-6);
        }
    }

    [Theory]
    [InlineData(Rig.Box3D)]
    [InlineData(Rig.Capsule3D)]
    public void Bumpy_terrain_is_crossed_at_full_speed_without_leaving_it(Rig rig)
    {
        using var world = new Playground(rig);
        var random = new Random(5);
        AddTerrain(world, (_, _) => random.NextSingle() * 0.6f);
        var hero = world.AddHero(x: -8, feet: 1);
        world.Tick(30);

        for (int tick = 1; tick <= 150; tick++)
        {
            hero.Get<CharacterBody3D>().Velocity = new Vector3(6, 0, 2.4f);
            world.Tick();
            Assert.Equal((true, false, false, false), world.State);
            Assert.InRange(world.Feet.Y, 0, 0.601);
        }

        Assert.Equal(7, hero.GlobalPosition3D.X, 0.01);
        Assert.Equal(6, hero.GlobalPosition3D.Z, 0.01);
    }

    [Theory]
    [InlineData("box", 1)]
    [InlineData("capsule", 2)]
    [InlineData("cylinder", 3)]
    public void Random_running_and_jumping_over_crags_never_falls_through_or_sticks(string shape, int seed)
    {
        using var world = new Playground(Rig.Box3D);
        var random = new Random(seed);
        float Next(float reach) => (random.NextSingle() * 2 - 1) * reach;
        AddTerrain(world, (x, z) => x % 20 == 0 || z % 20 == 0 ? 30 : 1 + Next(1));
        var hero = world.Apply(world.AddHero(feet: 3), "CollisionShape", $"shape = '{shape}'");

        for (int round = 0; round < 40; round++)
        {
            var run = new Vector3(Next(9), 0, Next(9));
            for (int tick = 0; tick < 30; tick++)
            {
                hero.Get<CharacterBody3D>().Velocity = run with { Y = world.Velocity.Y };
                hero.Get<Transform3D>().Rotation.Y += 1;
                world.Tick();
                Assert.False(world.State.Squeezed);
                Assert.InRange(world.Feet.Y, 0, 5);
                Assert.InRange(world.Velocity.Y, -15, 9);
            }

            // Wherever it has ended up, it comes to stand, and can jump.
            world.Velocity = default;
            for (int tick = 0; tick < 120 && !world.State.Floor; tick++)
            {
                world.Tick();
            }

            float feet = world.Feet.Y;
            Assert.True(world.State.Floor);
            world.Velocity = new Vector2(0, 7);
            world.Tick(3);
            Assert.Equal(feet + 0.317, world.Feet.Y, 0.01);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rigid_body_slides_straight_over_triangles(bool round)
    {
        using var world = new Playground(Rig.Box3D);
        AddTerrain(world, (_, _) => 0);
        var body = world.Apply(world.AddRigid(-8, 1, 0.8f, round), "RigidBody", "friction = 0, linear_damping = 0");
        world.Tick(40);
        var start = body.GlobalPosition3D;
        body.Get<RigidBody3D>().Velocity = new Vector3(6, 0, 2);

        world.Tick(120);

        Assert.Equal(0, Vector3.Distance(start + new Vector3(12, 0, 4), body.GlobalPosition3D), 0.15);
    }

    [Theory]
    [InlineData("box", 1)]
    [InlineData("sphere", 1)]
    [InlineData("cylinder", 1)]
    [InlineData("capsule", 1)]
    [InlineData("cone", 1)]
    [InlineData("wedge", 0)]
    [InlineData("plane", 0)]
    public void A_body_without_a_shape_collides_as_its_mesh(string shape, float top)
    {
        using var game = new TestGame($$"""
            [[node]]
            path = "Thing"
            Mesh3D = { shape = "{{shape}}", size = [1, 2, 1] }
            StaticBody3D = {}
            """).Start();

        Assert.True(game.App.Physics3D.CastRay(new(0, 5, 0), new(0, -5, 0), out var hit));
        Assert.Equal(top, hit.Point.Y, 1e-4);
        game["Thing"].Get<Mesh3D>().Size.Y = 4;
        game.Tick();
        Assert.True(game.App.Physics3D.CastRay(new(0, 5, 0), new(0, -5, 0), out hit));
        Assert.Equal(top * 2, hit.Point.Y, 1e-4);
    }

    [Fact]
    public void A_body_without_a_mesh_uses_those_below_it_with_their_holes_and_scale()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Model"
            Transform3D = { position = [10, 0, 0], rotation = [0, 90, 0], scale = [2, 2, 2] }
            StaticBody3D = {}
            [[node]]
            path = "Model/Arm"
            Transform3D = { position = [0, 0, 3] }
            [[node]]
            path = "Model/Arm/Ring"
            Mesh3D = { shape = "torus", size = [4, 1, 4] }
            """).Start();

        Assert.False(game.App.Physics3D.CastRay(new(16, 5, 0), new(16, -5, 0), out _));
        Assert.True(game.App.Physics3D.CastRay(new(19, 5, 0), new(19, -5, 0), out var hit));
        Assert.Equal(game["Model"], hit.Node);
        Assert.Equal(1, hit.Point.Y, 0.05);
    }

    [Fact]
    public void An_instanced_model_is_stood_on_and_follows_its_file()
    {
        static string Slab(int y) => $"v -5 {y} -5\nv -5 {y} 5\nv 5 {y} 5\nv 5 {y} -5\nf 1 2 3 4\n";
        using var game = new TestGame("""
            [[node]]
            path = "Level"
            instance = "level.obj"
            StaticBody3D = {}
            [[node]]
            path = "Hero"
            Transform3D = { position = [0, 3, 0] }
            Mesh3D = { shape = "sphere" }
            CharacterBody3D = { gravity = 20 }
            """).With("level.obj", Slab(1)).Tick(60);
        Assert.Equal(1.5, game["Hero"].GlobalPosition3D.Y, 1e-4);

        game.With("level.obj", Slab(-1)).App.GetService<HotReload>().Reload(new HashSet<string> { "level.obj" });
        game.Tick(60);

        Assert.Equal(-0.5, game["Hero"].GlobalPosition3D.Y, 1e-4);
    }

    private static void AddTerrain(Playground world, Func<int, int, float> height)
    {
        const int Side = 21;
        Vector3[] points = [.. Enumerable.Range(0, Side * Side).Select(
            i => new Vector3(i % Side - 10, height(i % Side, i / Side), i / Side - 10))];
        int[] indices = [.. Enumerable.Range(0, Side * (Side - 1)).Where(i => i % Side < Side - 1)
            .SelectMany(i => new[] { i, i + Side, i + 1, i + 1, i + Side, i + Side + 1 })];
        world.Game.App.Tree.Scene.AddChild("Terrain").Set(new StaticBody3D())
            .Set(new Mesh3D { Mesh = new Asset<MeshGeometry>(new MeshGeometry(points, indices)) });
    }
}
