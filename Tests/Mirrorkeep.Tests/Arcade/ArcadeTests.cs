namespace Mirrorkeep.Tests;

public sealed class ArcadeTests
{
    // The last of the ground before the first water.
    private static readonly Vector2 Shore = new(33.5f * 16, 232);

    [Fact]
    public void The_bot_lights_the_lighthouse()
    {
        using var cabinet = new Cabinet();

        int ticks = ArcadeBot.Play(cabinet.App);

        Assert.Equal(["won", "left"], cabinet.Outcomes);
        Assert.InRange(ticks / 60, 50, 90);
        Assert.Equal("", cabinet.Log);
    }

    [Fact]
    public void The_player_can_step_away()
    {
        using var cabinet = new Cabinet();

        Assert.Equal(["left"], cabinet.PassTitle().Press("use").Outcomes);
    }

    [Theory]
    [InlineData(1, 12, 26)]
    [InlineData(30, 49, 56)]
    public void A_jump_is_as_high_as_the_button_is_held(int ticks, int lowest, int highest)
    {
        using var cabinet = new Cabinet().PassTitle();
        float ground = cabinet.Wick.GlobalPosition2D.Y;
        float top = ground;

        for (int tick = 0; tick < 40; tick++)
        {
            top = Math.Min(top, cabinet.Hold("jump", tick < ticks).Tick().Wick.GlobalPosition2D.Y);
        }

        Assert.InRange(ground - top, lowest, highest);
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(8, false)]
    public void A_jump_works_for_a_moment_after_a_ledge(int late, bool jumps)
    {
        using var cabinet = new Cabinet().PassTitle().PutWick(Shore).Tick(5);

        cabinet.Hold("right").Until(() => !cabinet.Body.IsOnFloor).Tick(late).Hold("jump").Tick();

        Assert.Equal(jumps, cabinet.Body.Velocity.Y < 0);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(40, false)]
    public void A_press_just_before_landing_is_kept(int height, bool jumps)
    {
        using var cabinet = new Cabinet().PassTitle().PutWick(Shore - new Vector2(0, 100));

        cabinet.Until(() => cabinet.Wick.GlobalPosition2D.Y > Shore.Y - height - 6).Hold("jump");
        cabinet.Until(() => cabinet.Body.IsOnFloor).Tick();

        Assert.Equal(jumps, cabinet.Body.Velocity.Y < 0);
    }

    [Theory]
    [InlineData(0, -24, false)]
    [InlineData(-14, 0, true)]
    public void A_drip_is_beaten_only_from_above(int x, int y, bool isSnuffed)
    {
        using var cabinet = new Cabinet().PassTitle();
        var drip = cabinet.App.Tree.InGroup("wick_enemies").ToList().MinBy(enemy => enemy.GlobalPosition2D.X);
        var start = cabinet.Wick.GlobalPosition2D;

        cabinet.PutWick(drip.GlobalPosition2D + new Vector2(x, y)).Tick(120);

        Assert.Equal((isSnuffed, isSnuffed), (drip.IsAlive, Length(cabinet.Wick.GlobalPosition2D - start) < 1));
    }

    [Fact]
    public void Water_sends_him_back_to_the_last_lantern()
    {
        using var cabinet = new Cabinet().PassTitle();
        var lantern = cabinet.App.Tree.With<MapObject>().ToList()
            .First(node => node.Get<MapObject>().Class == "Lantern");

        cabinet.PutWick(lantern.GlobalPosition2D).Tick(5).PutWick(Shore + new Vector2(24, 0)).Tick(120);

        Assert.Equal(lantern.GlobalPosition2D.X, cabinet.Wick.GlobalPosition2D.X, 0.01);
    }

    [Fact]
    public void He_cannot_leave_the_map()
    {
        using var cabinet = new Cabinet().PassTitle().Hold("left").Tick(120);

        Assert.True(cabinet.Body is { IsOnFloor: true, IsOnWall: true });
    }

    [Fact]
    public void The_attract_loop_goes_round_by_itself()
    {
        using var cabinet = new Cabinet("screen");
        var drip = cabinet.App.Tree.Scene["Drip"];

        foreach (string clip in (string[])["flat", "walk", "flat"])
        {
            cabinet.Until(() => drip.Get<AnimatedSprite2D>().Clip == clip);
        }

        Assert.Empty(cabinet.Press("use").Outcomes);
        Assert.Equal("", cabinet.Log);
    }
}
