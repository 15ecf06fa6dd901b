namespace RetroEngine.Tests;

/// <summary>How bodies follow their nodes, and what a tick costs.</summary>
public class PhysicsSceneTests
{
    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Child_shapes_follow_their_nodes_as_they_are_added_moved_disabled_and_freed(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var body = world.AddBlock(20, 21, 0, 1);
        world.AddHero(feet: 5);
        var shape = world.Add(-20.5f, 1.5f, 4, 1);
        float Settle()
        {
            world.Shift(world.Hero, 0, 9);
            world.Tick(70);
            return MathF.Round(world.Feet.Y, 3);
        }

        shape.Reparent(body);
        Assert.Equal(2.5f, Settle());
        world.Shift(shape, 0, 1);
        Assert.Equal(3.5f, Settle());
        world.Apply(shape, "CollisionShape", "enabled = false");
        Assert.Equal(0, Settle());
        world.Apply(shape, "CollisionShape", "enabled = true");
        Assert.Equal(3.5f, Settle());
        shape.Free();
        world.Tick(60);
        Assert.Equal(0, world.Feet.Y, 0.001);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_resting_character_falls_when_its_floor_stops_being_a_body(Rig rig)
    {
        using var world = new Playground(rig);
        var floor = world.AddFloor();
        world.AddHero();
        world.Tick(30);

        floor.Remove<StaticBody2D>();
        floor.Remove<StaticBody3D>();
        world.Tick(30);

        Assert.True(world.Feet.Y < -2);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Characters_and_areas_follow_their_processing_mode(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddHero().Set(new Processing { Mode = ProcessMode.Always });
        List<string> entered = [];
        world.AddArea(3, 1, 1, 1).Set(new Processing { Mode = ProcessMode.Always })
            .Connect("body_entered", _ => entered.Add("exempt"));
        world.AddArea(6, 1, 1, 1).Connect("body_entered", _ => entered.Add("paused"));

        world.Game.App.Tree.IsPaused = true;
        world.Walk(6, 60);
        Assert.Equal(["exempt"], entered);
        world.Game.App.Tree.IsPaused = false;
        world.Hero.Set(new Processing { Mode = ProcessMode.Disabled });
        world.Walk(6, 60);

        Assert.Equal(6, world.Feet.X, 0.001);
        Assert.Equal(["exempt", "paused"], entered);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Pause_stops_bodies_and_the_time_scale_slows_them(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddHero();
        var ball = world.AddRigid(5, 50);

        world.Game.App.Tree.IsPaused = true;
        world.Walk(6, 10);
        world.Game.App.Tree.IsPaused = false;
        world.Game.App.Time.Scale = 0;
        world.Walk(6, 10);
        Assert.Equal((0, 50), (world.Feet.X, world.PositionOf(ball).Y));
        world.Game.App.Time.Scale = 0.5f;
        world.Walk(6, 60);

        Assert.Equal(3, world.Feet.X, 0.001);
        Assert.Equal(50 - 1.225, world.PositionOf(ball).Y, 0.05);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Walking_riding_and_resting_allocate_nothing(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddBlock(-9, 0, -1, 0);
        world.AddBlock(0, 9, -1, 0.2f);
        world.AddArea(1, 1, 1, 1);
        world.AddRigid(-7, 0.5f);
        var lift = world.AddBlock(20, 24, -1, 0);
        world.AddRigid(21, 0.5f);
        world.AddHero(x: 23);
        world.AddHero(x: -2);

        Assert.Equal(0, Allocations.Of(() =>
        {
            for (int i = 0; i < 80; i++)
            {
                world.Shift(lift, 0, i < 40 ? 0.01f : -0.01f);
                world.Walk(i < 40 ? 6 : -6, 1);
            }
        }, rounds: 3));
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Numbers_that_make_no_sense_do_not_break_the_world(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var sane = world.AddRigid(30, 0.5f);
        foreach (float bad in new[] { float.NaN, float.PositiveInfinity, -1e30f, 0 })
        {
            foreach (var node in
                new[] { world.AddHero(), world.AddRigid(0, 3), world.AddArea(0, 0, 1, 1), world.AddBlock(0, 1, 0, 1) })
            {
                world.Tick();
                Spoil(node, bad);
                world.Tick(3);
                world.Shift(node, bad, bad);
                world.Tick(3);
                node.Free();
            }
        }

        world.Tick(60);
        Assert.True(float.IsFinite(world.PositionOf(sane).Length()));
    }

    [Fact]
    public void A_game_may_put_a_body_back_where_it_was_after_each_step()
    {
        using var world = new Playground(Rig.Box2D);
        world.AddFloor();
        var hero = world.AddHero();
        world.Game.App.AddSystem(
            Phase.Late, _ => hero.Get<Transform2D>().Position.X = Math.Min(hero.Get<Transform2D>().Position.X, 16));

        world.Walk(6, 60);
        world.Walk(-6, 5);

        Assert.Equal(0.5, world.Feet.X, 0.001);
    }

    [Fact]
    public void A_body_without_a_shape_and_a_shape_without_a_body_are_pointed_out()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Ghost"
            CharacterBody2D = {}
            [[node]]
            path = "Stray"
            CollisionShape3D = { shape = "box" }
            """).Tick(3);

        Assert.Contains("/Ghost is a body without a shape; add a CollisionShape2D", game.Log);
        Assert.Contains("/Stray has a collision shape but no body", game.Log);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Rigid_bodies_follow_their_processing_mode_and_stay_solid_while_they_stand(Rig rig)
    {
        using var world = new Playground(rig);
        var paused = world.Apply(world.AddRigid(0, 0), "RigidBody", "gravity_scale = 0, linear_damping = 0");
        world.Set(paused, "RigidBody", "velocity", new Vector2(6, 0));
        world.Tick(10);
        var exempt = world.AddRigid(1, 2).Set(new Processing { Mode = ProcessMode.Always });
        var disabled = world.AddRigid(9, 2).Set(new Processing { Mode = ProcessMode.Disabled });

        world.Game.App.Tree.IsPaused = true;
        world.Tick(60);
        Assert.Equal(1, world.PositionOf(paused).X, 0.001);
        Assert.Equal(1, world.PositionOf(exempt).Y, 0.03);
        exempt.Free();
        world.Game.App.Tree.IsPaused = false;
        world.Tick(10);

        Assert.Equal(2, world.PositionOf(paused).X, 0.001);
        Assert.Equal(2, world.PositionOf(disabled).Y);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_child_takes_its_shape_from_its_parent_while_it_is_a_body_itself(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var shelf = world.Add(-20.5f, 1.5f, 4, 1);
        shelf.Reparent(world.AddBlock(20, 21, 0, 1));
        world.AddHero(feet: 2.5f);
        world.Tick(5);

        world.With(shelf, "Area");
        world.Tick(60);
        Assert.Equal(0, world.Feet.Y, 0.001);
        shelf.Remove<Area2D>();
        shelf.Remove<Area3D>();
        world.Shift(world.Hero, 0, 3);
        world.Tick(60);

        Assert.Equal(2.5, world.Feet.Y, 0.001);
    }

    [Fact]
    public void A_first_touch_allocates_nothing()
    {
        using var world = new Playground(Rig.Box2D);
        for (int i = -1; i < 30; i++)
        {
            world.AddBlock(i, i + 1, -1, 0);
            world.AddArea(i * 2, 1, 0.5f, 0.5f);
        }

        world.AddHero();

        Assert.Equal(0, Allocations.Of(() => world.Walk(6, 30), rounds: 3));
        Assert.True(world.State.Floor);
    }

    private static void Spoil(Node node, float bad)
    {
        if (node.Has<CollisionShape2D>())
        {
            node.Get<CollisionShape2D>().Size.X = bad;
            node.Get<Transform2D>().Scale.Y = bad;
        }
        else
        {
            node.Get<CollisionShape3D>().Size.X = bad;
            node.Get<Transform3D>().Scale.Y = bad;
        }

        Replace(node, new CharacterBody2D { Velocity = new(bad), Gravity = bad, UpDirection = new(bad) });
        Replace(node, new CharacterBody3D { Velocity = new(bad), StepHeight = bad });
        Replace(node, new RigidBody2D { Velocity = new(bad), Mass = bad, AngularVelocity = bad });
        Replace(node, new RigidBody3D { Velocity = new(bad), Mass = bad, GravityScale = bad });
    }

    private static void Replace<T>(Node node, T component)
        where T : struct
    {
        if (node.Has<T>())
        {
            node.Set(component);
        }
    }
}
