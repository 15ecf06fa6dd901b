using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>What a rigid body is made of and how it may move, in metres.</summary>
internal readonly record struct RigidSettings(
    float Mass,
    float Friction,
    float Bounce,
    float GravityScale,
    float LinearDamp,
    float AngularDamp,
    bool LockRotation);

/// <summary>A rigid body: the solver moves it.</summary>
internal sealed class DynamicBody(Entity entity) : PhysicsBody(entity, BodyKinds.Rigid)
{
    public const float DegreesPerRadian = (float)(180 / Math.PI);

    public RigidSettings Settings { get; set; }

    /// <summary>The solver's body; there is none while the node has no shape.</summary>
    public RigidBody? Rigid => Solver?.Rigid;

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
