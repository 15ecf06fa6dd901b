namespace RetroEngine.Tests;

public class SlopeAndStepTests
{
    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_falling_character_comes_to_rest_exactly_on_the_floor(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddHero(feet: 3);

        world.Tick(60);

        Assert.Equal(0, world.Feet.Y, 1e-5);
        Assert.Equal((true, false, false, false), world.State);
        Assert.Equal(Vector2.Zero, world.Velocity);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Standing_on_a_slope_does_not_creep(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddRamp(-10, -8, 10, 8);
        world.AddHero(feet: 1);
        world.Tick(30);
        var rest = world.Feet;

        // Pressing down keeps it moving and sliding in every tick.
        for (int i = 0; i < 300; i++)
        {
            world.Velocity = new Vector2(0, -3);
            world.Tick();
        }

        Assert.Equal(0, rest.X);
        Assert.Equal(rest, world.Feet);
        Assert.True(world.State.Floor);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Walking_over_a_hill_keeps_the_speed_and_the_floor(Rig rig)
    {
        foreach (float speed in new[] { 0.5f, 6, 30 })
        {
            using var world = new Playground(rig);
            world.AddFloor();
            world.AddRamp(1, 0, 3, 2);
            world.AddRamp(3, 2, 5, 2.2f);
            world.AddRamp(5, 2.2f, 8, 0);
            world.AddHero();
            world.Tick();

            float highest = 0;
            world.Walk(speed, (int)(600 / speed), () =>
            {
                Assert.Equal((true, false, false, false), world.State);
                highest = Math.Max(highest, world.Feet.Y);
            });

            Assert.Equal(10, world.Feet.X, 0.02);
            Assert.Equal(0, world.Feet.Y, 0.001);
            Assert.Equal(2.2, highest, 0.03);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_steep_slope_cannot_be_walked_up_and_is_slid_down(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddRamp(2, 0, 6, 8);
        world.AddHero(x: 4, feet: 7);

        world.Tick(120);
        Assert.Equal(0, world.Feet.Y, 0.003);
        world.Walk(8, 60, () => Assert.Equal(0, world.Feet.Y, 0.003));

        Assert.Equal((true, true, false, false), world.State);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_row_of_blocks_has_no_seams_underfoot_overhead_or_on_a_wall(Rig rig)
    {
        using var world = new Playground(rig);
        for (int i = -1; i < 20; i++)
        {
            world.AddBlock(i, i + 1, -1, 0);
            world.AddBlock(i + 2, i + 3, Playground.HeroHeight, Playground.HeroHeight + 1);
            world.AddBlock(23, 24, -i - 1, -i);
        }

        world.AddHero();
        world.Tick();
        world.Walk(7.3f, 150, () =>
            Assert.Equal((true, false, 0), (world.State.Floor, world.State.Wall, MathF.Round(world.Feet.Y, 4))));
        Assert.Equal(7.3 * 2.5, world.Feet.X, 0.001);

        world.Walk(7.3f, 45);
        float falling = world.Velocity.Y;
        world.Walk(7.3f, 40, () => Assert.Equal((false, true, false, false), world.State));
        Assert.Equal(falling - Playground.Gravity * 40 / 60, world.Velocity.Y, 0.01);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Stairs_are_walked_up_and_down_without_a_pause_or_a_hop(Rig rig)
    {
        foreach (float speed in new[] { 0.75f, 3, 6 })
        {
            using var world = new Playground(rig);
            world.AddFloor();
            for (int i = 1; i <= 5; i++)
            {
                world.AddBlock(1 + i * 0.35f, 10, 0, i * 0.25f);
            }

            world.AddHero();
            world.Tick();

            world.Walk(speed, (int)(240 / speed), () => Assert.Equal((true, false, false, false), world.State));
            Assert.Equal(1.25, world.Feet.Y, 0.001);
            Assert.Equal(4, world.Feet.X, 0.05);
            world.Walk(-speed, (int)(240 / speed), () => Assert.Equal((true, false, false, false), world.State));
            Assert.Equal(0, world.Feet.Y, 0.001);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_step_is_climbed_up_to_the_limit_and_is_a_wall_above_it(Rig rig)
    {
        foreach (var (height, speed) in new[] { (0.3f, 0.1f), (0.3f, 20), (0.32f, 0.1f), (0.32f, 3), (0.32f, 20) })
        {
            using var world = new Playground(rig);
            world.AddFloor();
            world.AddBlock(0.42f, 100, 0, height);
            world.AddHero();
            world.Tick();

            world.Walk(speed, speed < 1 ? 300 : 30);

            Assert.Equal(height <= 0.3f ? height : 0, world.Feet.Y, 0.003);
            Assert.Equal(height > 0.3f, world.State.Wall);
        }
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void A_step_without_headroom_is_a_wall(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        world.AddBlock(2, 10, 0, 0.25f);
        world.AddBlock(-5, 10, 1.7f, 3);
        world.AddHero();

        world.Walk(4, 60);

        Assert.InRange(world.Feet.X, 1.5, 1.8);
        Assert.InRange(world.Feet.Y, -0.001, 0.102);
        Assert.Equal((true, true, false, false), world.State);
    }

    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Walking_off_a_ledge_falls(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddBlock(-5, 1, -9, 0);
        world.AddHero();

        world.Walk(3, 60);

        Assert.False(world.State.Floor);
        Assert.Equal(3, world.Feet.X, 0.01);
        Assert.InRange(world.Feet.Y, -4, -2);
    }
}
