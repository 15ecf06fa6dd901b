using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>A rigid body: the solver moves it.</summary>
internal sealed class DynamicBody(Entity entity) : TouchingBody(entity, BodyKinds.Rigid)
{
    public const float DegreesPerRadian = (float)(180 / Math.PI);

    public RigidSettings Settings { get; set; }

    public RigidState State { get; set; }

    /// <summary>The solver's body, while it is simulated.</summary>
    public RigidBody? Rigid => State == RigidState.Simulated ? Solver?.Rigid : null;

    public RestPlanes RestPlanes { get; } = new();

    public bool IsAwake => Rigid is { IsActive: true };

    /// <summary>Scratch state with which the solver lists each body once.</summary>
    public bool IsListed { get; set; }

    /// <summary>Sets the velocity, and the spin in degrees a second.</summary>
    public void Launch(Double3 velocity, Vector3 spin)
    {
        if (Rigid is { } rigid)
        {
            rigid.Velocity = (Vector3)PhysicsLimits.Clamp(velocity, RigidSolver.MaxSpeed);
            rigid.AngularVelocity = (Vector3)PhysicsLimits.Clamp(spin / DegreesPerRadian, RigidSolver.MaxSpeed);
        }
    }

    /// <summary>Applies gravity and damping, which Jitter has only for a whole world or for each step.</summary>
    public void Accelerate(Vector3 gravity, float seconds)
    {
        ref var data = ref Rigid!.Data;
        var fall = gravity * (Settings.GravityScale * seconds);
        var velocity = ((Vector3)data.Velocity + fall) / (1 + Settings.LinearDamping * seconds);
        data.Velocity = (Vector3)PhysicsLimits.Clamp(velocity, RigidSolver.MaxSpeed);
        var spin = (Vector3)data.AngularVelocity / (1 + Settings.AngularDamping * seconds);
        data.AngularVelocity = (Vector3)PhysicsLimits.Clamp(spin, RigidSolver.MaxSpeed);
    }

    /// <summary>The spin, in degrees a second, that an impulse at a point adds.</summary>
    public Vector3 SpinFrom(Double3 impulse, Double3 point)
    {
        if (Rigid is not { } rigid)
        {
            return Vector3.Zero;
        }

        var torque = (Vector3)(point - (Vector3)rigid.Position).Cross(impulse);
        return (Vector3)JVector.Transform(torque, rigid.Data.InverseInertiaWorld) * DegreesPerRadian;
    }

    /// <summary>Speeds the body up along a direction, to a speed at most; returns the speed that it then has.</summary>
    public double Push(Double3 direction, double speed, double maxImpulse)
    {
        if (Rigid is not { } rigid)
        {
            return 0;
        }

        double present = direction.Dot((Vector3)rigid.Velocity);
        double gain = Math.Clamp(speed - present, 0, maxImpulse / Settings.Mass);
        if (gain > 0)
        {
            rigid.Velocity += (JVector)(Vector3)(direction * gain);
        }

        return present + gain;
    }
}
