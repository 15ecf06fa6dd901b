namespace RetroEngine.Tests;

/// <summary>Walls, ceilings, creases and speed.</summary>
public class CornerTests
{
    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Pressing_into_a_wall_is_steady_at_any_speed(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(1, 2, 0, 5);
        world.AddHero();
        world.Walk(5, 20);
        var rest = world.Feet;

        foreach (float speed in new[] { 0.01f, 1, 500 })
        {
            world.Walk(speed, 20, () => Assert.Equal(((true, true, false, false), rest), (world.State, world.Feet)));
        }

        Assert.Equal(0.6, rest.X, 1e-4);
        Assert.Equal(Vector2.Zero, world.Velocity);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_jump_along_a_wall_is_as_high_as_one_in_the_open(Rig rig)
    {
        float Apex(float speed)
        {
            using var world = new Playground(rig);
            world.AddFloor();
            world.AddBlock(0.4f, 2, 0, 5);
            world.AddHero();
            world.Tick();
            world.Velocity = new Vector2(0, 8);
            float apex = 0;
            world.Walk(speed, 50, () => apex = Math.Max(apex, world.Feet.Y));
            return apex;
        }

        Assert.Equal(1.55, Apex(-5), 0.05);
        Assert.Equal(Apex(-5), Apex(5), 1e-4);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_ceiling_ends_a_jump_and_keeps_the_run(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(-10, 10, 1.7f, 3);
        world.AddHero();
        world.Tick();

        world.Velocity = new Vector2(6, 10);
        world.Tick();

        Assert.Equal((false, false, true, false), world.State);
        Assert.Equal(new Vector2(6, 0), world.Velocity);
        Assert.Equal(0.1, world.Feet.Y, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_narrowing_gap_stops_a_character_without_shaking_or_sinking(Rig rig)
    {
        foreach (float rise in new[] { 0f, 3 })
        {
            using var world = new Playground(rig);
            world.AddRamp(-2, 0, 10, rise);
            world.AddRamp(10, 1, -2, 4);
            world.AddHero(x: -1, feet: 0.5f);
            world.Walk(6, 120);
            var rest = world.Feet;

            world.Walk(6, 30, () => Assert.Equal(((true, true, false, false), rest), (world.State, world.Feet)));

            Assert.InRange(rest.Y - (rest.X + 2) * rise / 12, -0.003, 0.11);
            world.Walk(-6, 10);
            Assert.Equal(rest.X - 1, world.Feet.X, 0.01);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_wedged_between_steep_slopes_stands_and_can_jump_out(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddRamp(-3, 6, 0, 0);
        world.AddRamp(0, 0, 3, 6);
        world.AddHero(x: 0.7f, feet: 4);
        world.Tick(90);
        var rest = world.Feet;

        world.Walk(0, 20, () => Assert.Equal((true, 0), (world.State.Floor, world.Velocity.Y)));
        Assert.Equal(rest, world.Feet);
        world.Velocity = new Vector2(0, 8);
        world.Tick(20);

        Assert.True(world.Feet.Y > rest.Y + 1);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Nothing_tunnels_through_a_thin_wall_or_floor(Rig rig)
    {
        foreach (string mode in new[] { "grounded", "floating" })
        {
            using var world = new Playground(rig);
            world.AddBlock(50, 50.01f, -100, 100);
            world.AddBlock(-100, 100, -0.01f, 0);
            world.Apply(world.AddHero(feet: 40), "CharacterBody", $"motion_mode = '{mode}'");

            world.Velocity = new Vector2(100_000, -100_000);
            world.Tick();

            Assert.Equal(49.6, world.Feet.X, 0.003);
            Assert.Equal(0, world.Feet.Y, 0.003);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_placed_inside_a_floor_of_blocks_comes_up(Rig rig)
    {
        using var world = new Playground(rig);
        for (int i = -3; i < 3; i++)
        {
            world.AddBlock(i, i + 1, -1, 0);
            world.AddBlock(i, i + 1, -2, -1);
        }

        world.AddHero(x: 0.1f, feet: -0.7f);
        world.Tick(2);

        Assert.Equal(0, world.Feet.Y, 0.003);
        Assert.Equal(0.1, world.Feet.X, 0.01);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_falls_down_a_shaft_of_exactly_its_width(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        for (int i = 0; i < 5; i++)
        {
            world.AddBlock(-2, -0.4f, i, i + 1);
            world.AddBlock(0.4f, 2, i, i + 1);
        }

        world.AddHero(feet: 6);
        world.Tick(60);

        Assert.Equal(0, world.Feet.Y, 0.001);
    }

    [Theory]
    [InlineData(Rig.Box3D)]
    [InlineData(Rig.Capsule3D)]
    public void A_slanted_wall_is_slid_along_and_a_sharp_corner_holds_still(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        foreach (int side in new[] { -1, 1 })
        {
            var wall = world.AddBlock(-5, 15, 0, 3);
            wall.Get<CollisionShape3D>().Size.Z = 0.2f;
            wall.Get<Transform3D>() = new Transform3D { Position = new(8, 1.5f, 0), Rotation = new(0, 15 * side, 0) };
        }

        world.AddHero().Get<Transform3D>().Position.Z = 1.3f;
        Vector3 Run(int ticks)
        {
            for (int i = 0; i < ticks; i++)
            {
                world.Velocity = new Vector2(6, 0);
                world.Tick();
            }

            return world.Hero.GlobalPosition3D;
        }

        var rest = Run(100);

        Assert.Equal(0, rest.Z, 0.005);
        Assert.InRange(rest.X, 5.5, 6.2);
        Assert.Equal(rest, Run(1));
        Assert.Equal(rest, Run(30));
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Random_running_and_jumping_in_a_cluttered_room_never_leaves_it_or_sticks(Rig rig)
    {
        var random = new Random(7);
        float Next(float min, float max) => min + random.NextSingle() * (max - min);
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(-8.1f, -8, -1, 20);
        world.AddBlock(8, 8.1f, -1, 20);
        world.AddBlock(-9, 9, 9, 9.1f);
        for (int i = 0; i < 16; i++)
        {
            world.With(world.Add(Next(-8, 8), Next(-0.5f, 4), Next(0.2f, 2), Next(0.2f, 1), Next(0, 180), i % 4 == 0),
                "StaticBody");
        }

        world.AddHero(feet: 7);
        for (int round = 0; round < 150; round++)
        {
            world.Velocity = new Vector2(0, round % 3 == 0 ? Next(0, 25) : world.Velocity.Y);
            world.Walk(Next(-15, 15), 20, () =>
            {
                Assert.False(world.State.Squeezed);
                Assert.InRange(world.Feet.X, -7.603, 7.603);
                Assert.InRange(world.Feet.Y, -0.003, 7.403);
                Assert.InRange(world.Velocity.Y, -25, 25);
            });
        }
    }
}
