namespace RetroEngine.Tests;

/// <summary>Moving and one-way platforms.</summary>
public class PlatformTests
{
    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_rider_moves_with_its_platform_in_the_same_tick(Rig rig)
    {
        using var world = new Playground(rig);
        var platform = world.AddBlock(-2, 2, -0.1f, 0);
        world.AddHero();
        world.Tick(5);

        foreach (var (x, y) in
            new[] { (0.05f, 0f), (0, 0.02f), (0, 0.9f), (0, -0.9f), (-0.3f, 0.3f), (0, 0), (0.001f, -0.001f) })
        {
            for (int i = 0; i < 10; i++)
            {
                world.Shift(platform, x, y);
                world.Tick();
                Assert.Equal((true, false, false, false), world.State);
                Assert.Equal(0, Vector2.Distance(world.PositionOf(platform) + new Vector2(0, 0.05f), world.Feet), 2e-4);
            }
        }
    }

    [Fact]
    public void An_animated_turntable_carries_its_rider_round_in_the_same_tick()
    {
        using var game = new TestGame("""
            [[node]]
            path = "Table"
            Mesh3D = { shape = "cylinder", size = [8, 1, 8] }
            StaticBody3D = {}
            [[node]]
            path = "Hero"
            Transform3D = { position = [3, 1, 0] }
            CharacterBody3D = { gravity = 20 }
            CollisionShape3D = { shape = "sphere" }
            """).Tick(5);

        game["Table"].Tween().To("Transform3D.rotation.y", 90, 1).Parallel().To("Transform3D.position.y", 2, 1);

        for (int tick = 0; tick < 70; tick++)
        {
            game.Tick();
            var seat = Vector3.Transform(new Vector3(3, 1, 0), game["Table"].GlobalMatrix3D);
            Assert.Equal(0, Vector3.Distance(seat, game["Hero"].GlobalPosition3D), 0.001);
        }

        Assert.Equal(-3, game["Hero"].GlobalPosition3D.Z, 0.001);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_rider_that_is_a_child_of_its_platform_is_not_carried_twice(Rig rig)
    {
        using var world = new Playground(rig);
        var platform = world.AddBlock(-2, 2, -1, 0);
        world.AddHero(feet: 0.5f).Reparent(platform);
        world.Tick(30);

        world.Walk(0, 20, () => world.Shift(platform, 0.1f, 0.05f));

        Assert.Equal(2, world.Feet.X, 0.001);
        Assert.Equal(1, world.Feet.Y, 0.001);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_wall_sweeps_a_rider_off_a_platform_instead_of_letting_it_through(Rig rig)
    {
        using var world = new Playground(rig);
        var platform = world.AddBlock(-2, 2, -1, 0);
        world.AddBlock(1, 1.1f, 0.05f, 5);
        world.AddHero();
        world.Tick();

        world.Walk(0, 20, () => world.Shift(platform, 0.1f, 0));

        Assert.Equal(0.6, world.Feet.X, 0.003);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_fast_thin_lift_catches_a_falling_character(Rig rig)
    {
        foreach (bool oneWay in new[] { false, true })
        {
            using var world = new Playground(rig);
            var lift = world.AddBlock(-2, 2, -10.05f, -10, oneWay);
            world.AddHero();

            world.Walk(0, 10, () => world.Shift(lift, 0, 1.9f));
            world.Tick();

            Assert.Equal(9, world.Feet.Y, 0.003);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_jump_from_a_rising_lift_clears_it_as_a_jump_clears_the_ground(Rig rig)
    {
        using var world = new Playground(rig);
        var lift = world.AddBlock(-2, 2, -1, 0);
        world.AddHero();
        world.Walk(0, 10, () => world.Shift(lift, 0, 0.1f));

        world.Velocity = new Vector2(0, 8);
        world.Walk(0, 24, () => world.Shift(lift, 0, 0.1f));

        Assert.Equal(1.5, world.Feet.Y - world.PositionOf(lift).Y - 0.5, 0.15);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_moving_wall_pushes_and_then_squeezes_without_forcing_it_through_anything(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(2, 2.05f, 0, 5);
        var piston = world.AddBlock(-4, -1, 0, 5);
        int squeezes = 0;
        world.AddHero().Connect("squeezed", _ => squeezes++);

        world.Walk(0, 20, () => world.Shift(piston, 0.1f, 0));
        world.Tick();
        Assert.Equal(1.4, world.Feet.X, 0.003);
        Assert.Equal(0, squeezes);
        world.Walk(0, 10, () => world.Shift(piston, 0.05f, 0));

        Assert.True(world.State.Squeezed);
        Assert.Equal(1, squeezes);
        Assert.Equal(1.6, world.Feet.X, 0.003);
        Assert.Equal(0, world.Feet.Y, 0.003);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_press_squeezes_a_character_against_the_floor_and_lets_it_go(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddBlock(-9, 9, -0.05f, 0);
        var press = world.AddBlock(-3, 3, 2, 5);
        world.AddHero();

        world.Walk(0, 20, () => world.Shift(press, 0, -0.05f));
        Assert.True(world.State.Squeezed);
        Assert.Equal(0, world.Feet.Length(), 0.003);
        world.Walk(0, 20, () => world.Shift(press, 0, 0.05f));

        Assert.Equal((true, false, false, false), world.State);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_one_way_platform_is_jumped_through_stood_on_and_dropped_through(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(-2, 2, 1.5f, 2, oneWay: true);
        world.AddHero();
        world.Tick();

        world.Velocity = new Vector2(0, 8.5f);
        world.Walk(0, 60, () => Assert.False(world.State.Ceiling || world.State.Wall));
        Assert.Equal(0, world.Feet.Y, 0.001);
        world.Velocity = new Vector2(0, 10);
        world.Tick(60);
        Assert.Equal(2, world.Feet.Y, 0.001);
        world.Apply(world.Hero, "CharacterBody", "drop_through = true");
        world.Tick(60);

        Assert.Equal(0, world.Feet.Y, 0.001);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_one_way_platform_is_never_a_wall(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        for (int i = 1; i < 12; i++)
        {
            world.AddBlock(i, i + 1, i * 0.1f, 0.15f + i * 0.2f, oneWay: true);
        }

        world.AddHero();

        world.Walk(6, 70, () => Assert.False(world.State.Wall));
        world.Velocity = new Vector2(0, 9);
        world.Walk(6, 70, () => Assert.False(world.State.Wall || world.State.Ceiling));

        Assert.Equal(14, world.Feet.X, 0.01);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_one_way_slope_is_walked_up_and_stops_a_fall_at_speed(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddRamp(-5, -2, 10, 4, oneWay: true);
        world.AddHero(feet: 50);
        world.Velocity = new Vector2(0, -9000);
        world.Tick();

        world.Walk(5, 60, () => Assert.True(world.State.Floor));

        Assert.Equal(5, world.Feet.X, 0.01);
        Assert.InRange(world.Feet.Y, 2, 2.2);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_rides_another_in_the_same_tick(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var upper = world.AddHero(feet: Playground.HeroHeight);
        world.AddHero();
        world.Tick(2);

        world.Walk(3, 20, () => Assert.Equal(world.Feet.X, world.PositionOf(upper).X, 0.001));

        Assert.Equal(1, world.Feet.X, 0.001);
    }
}
