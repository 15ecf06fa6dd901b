namespace RetroEngine.Tests;

public class RigidBodyTests
{
    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_stack_of_crates_stands_and_falls_asleep(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var crates = Enumerable.Range(0, 5).Select(i => world.AddRigid(i % 2 * 0.1f, 0.6f + i * 1.1f)).ToList();

        world.Tick(300);

        Assert.All(crates, crate => Assert.True(world.IsSleeping(crate)));
        Assert.Equal(4.5, world.PositionOf(crates[4]).Y, 0.11);
        Assert.Equal(0, world.PositionOf(crates[4]).X, 0.1);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_tilted_crate_falls_flat_and_its_node_turns_with_it(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var crate = world.With(world.Add(0, 1, 1, 1, degrees: 30), "RigidBody");

        world.Tick(180);

        float degrees = world.IsFlat ? crate.Get<Transform2D>().Rotation : crate.Get<Transform3D>().Rotation.Z;
        Assert.Equal(0, Math.IEEERemainder(degrees, 90), 2.0);
        Assert.Equal(0.5, world.PositionOf(crate).Y, 0.03);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_ball_bounces_by_its_share_and_rolls_down_a_slope(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddRamp(10, 3, 20, 0);
        var bouncer = world.Set(world.AddRigid(0, 5.5f, round: true), "RigidBody", "bounce", 0.8);
        var roller = world.AddRigid(11, 3.3f, round: true);
        world.Tick(70);

        float apex = 0;
        for (int i = 0; i < 70; i++)
        {
            world.Tick();
            apex = Math.Max(apex, world.PositionOf(bouncer).Y - 0.5f);
        }

        Assert.InRange(apex, 2.6, 3.3);
        Assert.InRange(world.PositionOf(roller).X, 13, 17);
        Assert.True(world.IsFlat
            ? roller.Get<RigidBody2D>().AngularVelocity > 100
            : roller.Get<RigidBody3D>().AngularVelocity.Z < -100);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_fast_body_bounces_off_a_thin_wall(Rig rig)
    {
        foreach (bool round in new[] { true, false })
        {
            using var world = new Playground(rig);
            world.AddBlock(10, 10.02f, -50, 50);
            var shot =
                world.Apply(world.AddRigid(0, 0, 0.2f, round), "RigidBody", "bounce = 0.5, lock_rotation = true");
            world.Set(shot, "RigidBody", "velocity", new Vector2(400, 0));

            world.Tick(5);

            Assert.True(world.PositionOf(shot).X < 10);
            Assert.Equal(-200, world.VelocityOf(shot).X, 10.0);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_crate_slides_over_a_row_of_blocks_without_tripping(Rig rig)
    {
        foreach (float speed in new[] { 3f, 15 })
        {
            using var world = new Playground(rig);
            for (int i = -1; i < 20; i++)
            {
                world.AddBlock(i, i + 1, -2, 0);
            }

            var crate = world.Apply(world.AddRigid(0, 1, 0.9f), "RigidBody", "friction = 0, linear_damping = 0");
            world.Tick(40);
            world.Set(crate, "RigidBody", "velocity", new Vector2(speed, 0));

            world.Tick(60);

            Assert.Equal(speed, world.PositionOf(crate).X, 0.1);
            Assert.Equal(0.45, world.PositionOf(crate).Y, 0.04);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_sleeping_crate_rides_a_platform_and_falls_when_it_is_freed(Rig rig)
    {
        using var world = new Playground(rig);
        var platform = world.AddBlock(-2, 2, -1, 0);
        var crate = world.AddRigid(0, 0.5f);
        world.Tick(60);
        Assert.True(world.IsSleeping(crate));

        for (int i = 0; i < 120; i++)
        {
            world.Shift(platform, 0.02f, 0.01f);
            world.Tick();
        }

        Assert.Equal(2.4, world.PositionOf(crate).X, 0.2);
        Assert.Equal(1.7, world.PositionOf(crate).Y, 0.03);
        world.Tick(120);
        Assert.True(world.IsSleeping(crate));
        platform.Free();
        world.Tick(60);
        Assert.True(world.PositionOf(crate).Y < -2);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_thrown_ball_passes_up_through_a_one_way_platform_and_lands_on_it(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddBlock(-2, 2, 1.8f, 2, oneWay: true);
        var ball = world.Set(world.AddRigid(0, 0, 0.5f, round: true), "RigidBody", "velocity", new Vector2(0, 9));

        world.Tick(180);

        Assert.Equal(2.25, world.PositionOf(ball).Y, 0.03);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_pushes_a_light_crate_up_to_a_wall_and_not_a_heavy_one(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(5, 6, 0, 5);
        var light = world.AddRigid(2, 0.5f);
        var heavy = world.Set(world.AddRigid(-2, 0.5f), "RigidBody", "mass", 1000);
        world.AddHero();

        world.Walk(3, 60);
        Assert.InRange(world.Feet.X, 2.7, 3.01);
        world.Walk(3, 90);
        Assert.Equal(4.5, world.PositionOf(light).X, 0.05);
        Assert.Equal(3.6, world.Feet.X, 0.05);
        world.Walk(-3, 150);

        Assert.Equal(-2, world.PositionOf(heavy).X, 0.05);
        Assert.Equal(0, world.Feet.Y, 0.003);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_character_stands_on_a_crate_and_a_crate_on_a_character(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddRigid(0, 0.5f);
        world.AddHero(feet: 1.5f);
        var hat = world.Apply(world.AddRigid(0, 5, 0.5f), "RigidBody", "lock_rotation = true");

        world.Tick(180);

        Assert.Equal((true, false, false, false), world.State);
        Assert.Equal(1, world.Feet.Y, 0.03);
        Assert.Equal(2.85, world.PositionOf(hat).Y, 0.06);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Changing_its_mask_drops_a_sleeping_body_through_the_floor(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var crate = world.AddRigid(0, 0.5f);
        List<string> heard = [];
        crate.Connect("body_entered", signal => heard.Add(signal.Name));
        crate.Connect("body_exited", signal => heard.Add(signal.Name));
        world.Tick(60);

        world.Set(crate, "RigidBody", "collision_mask", 2);
        world.Tick(60);

        Assert.True(world.PositionOf(crate).Y < -2);
        Assert.Equal(["body_entered", "body_exited"], heard);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void An_impulse_off_centre_throws_and_spins_a_body(Rig rig)
    {
        using var world = new Playground(rig);
        var crate = world.Apply(
            world.AddRigid(0, 0), "RigidBody", "mass = 2, gravity_scale = 0, linear_damping = 0, angular_damping = 0");
        world.Tick(60);

        if (world.IsFlat)
        {
            world.Game.App.Physics2D.ApplyImpulse(crate, new Vector2(16, 0), new Vector2(0, -8));
        }
        else
        {
            world.Game.App.Physics3D.ApplyImpulse(crate, Vector3.UnitX, new Vector3(0, 0.5f, 0));
        }

        world.Tick(60);

        // A torque of 0.5 against an inertia of a third turns it by 1.5 radians in the second.
        Assert.Equal(0.5, world.PositionOf(crate).X, 0.01);
        Assert.Equal(
            85.9, world.IsFlat ? crate.Get<Transform2D>().Rotation : -crate.Get<Transform3D>().Rotation.Z, 0.5);
    }
}
