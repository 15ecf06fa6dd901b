namespace Mirrorkeep.Tests;

public sealed class ControlTests : IDisposable
{
    private const float BridgeEnd = 47.5f;

    private readonly Keep _keep = new("courtyard");

    private CharacterBody3D Body => _keep.Hero.Get<CharacterBody3D>();

    public void Dispose() => _keep.Dispose();

    [Fact]
    public void A_held_jump_goes_twice_as_high_as_a_tap()
    {
        float tapped = HeightOfJump(heldTicks: 1);
        float held = HeightOfJump(heldTicks: 40);

        Assert.InRange(held, _keep.App.Rules.JumpHeight - 0.15f, _keep.App.Rules.JumpHeight + 0.05f);
        Assert.InRange(tapped, 0.4f, held / 2);
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(12, false)]
    public void A_jump_still_works_just_after_a_ledge(int ticksLate, bool jumps)
    {
        _keep.StandAt(0, 0.1f, BridgeEnd + 2).Hold("forward").Until(() => !Body.IsOnFloor);
        _keep.Tick(ticksLate).Hold("jump").Tick();

        Assert.Equal(jumps, Body.Velocity.Y > 0);
    }

    [Theory]
    [InlineData(0.8f, true)]
    [InlineData(4, false)]
    public void A_jump_pressed_just_before_landing_is_kept(float height, bool jumps)
    {
        _keep.StandAt(0, 6, 61).Until(() => _keep.Feet.Y < height);
        _keep.Hold("jump").Until(() => Body.IsOnFloor).Tick(2);

        Assert.Equal(jumps, Body.Velocity.Y > 0);
    }

    [Fact]
    public void Only_the_first_swing_of_a_jump_lifts()
    {
        _keep.StandAt(0, 12, 61).Press("swing");
        Assert.True(Body.Velocity.Y > 0);

        _keep.Tick(25).Press("swing");
        Assert.True(Body.Velocity.Y < 0);
    }

    [Fact]
    public void Forward_is_where_the_camera_faces()
    {
        _keep.StandAt(0, 0.1f, -26).App.Input.Send(InputEvent.MouseMove(Vector2.Zero, new Vector2(90 / 0.14f, 0)));
        _keep.Tick().Hold("forward").Tick(25);

        Assert.InRange(_keep.Feet.X, 1.5f, 3);
        Assert.Equal(-26, _keep.Feet.Z, 0.1f);
    }

    private float HeightOfJump(int heldTicks)
    {
        _keep.StandAt(0, 0, 61);
        float highest = 0;
        for (int i = 0; i < 60; i++)
        {
            highest = Math.Max(highest, _keep.Hold("jump", i < heldTicks).Tick().Feet.Y);
        }

        return highest;
    }
}
