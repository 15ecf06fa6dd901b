using Jitter2.Collision;
using Jitter2.Collision.Shapes;
using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>
/// Tells Jitter of layers and one-way shapes, and drops the contacts that seams in a floor would make.
/// </summary>
/// <remarks>Jitter offers pairs in an order that differs between processes, so nothing here may depend on it.</remarks>
internal sealed class ContactFilter(PhysicsSpace space) : IBroadPhaseFilter, INarrowPhaseFilter
{
    /// <summary>Faster than this, in metres a second, a body is on its way up through a one-way shape.</summary>
    private const double RisingSpeed = 0.5;

    /// <summary>Whether Jitter need keep track of two shapes whose bounds meet: scenery never meets scenery.</summary>
    public static bool MayMeet(IDynamicTreeProxy proxyA, IDynamicTreeProxy proxyB) =>
        proxyA is SolverShape a && proxyB is SolverShape b && a.RigidBody != b.RigidBody
        && (a.RigidBody.MotionType == MotionType.Dynamic || b.RigidBody.MotionType == MotionType.Dynamic);

    public static bool Collides(PhysicsBody a, PhysicsBody b) =>
        (a.Kind == BodyKinds.Rigid && (a.Mask & b.Layer) != 0)
            || (b.Kind == BodyKinds.Rigid && (b.Mask & a.Layer) != 0);

    public bool Filter(IDynamicTreeProxy proxyA, IDynamicTreeProxy proxyB) =>
        Collides(((SolverShape)proxyA).Piece.Body, ((SolverShape)proxyB).Piece.Body);

    public bool Filter(
        RigidBodyShape shapeA, RigidBodyShape shapeB,
        ref JVector pointA, ref JVector pointB, ref JVector normal, ref float penetration)
    {
        if (space.IsFlat)
        {
            normal = (Vector3)new Double3(normal.X, normal.Y, 0).Normalized;
            if (normal == JVector.Zero)
            {
                return false;
            }
        }

        var a = (SolverShape)shapeA;
        var b = (SolverShape)shapeB;
        Double3 towardsB = (Vector3)normal;
        return Accepts(b, a, towardsB, penetration) && Accepts(a, b, -towardsB, penetration);
    }

    private bool Accepts(SolverShape mover, SolverShape obstacle, Double3 normal, float penetration)
    {
        if (obstacle.Piece.Hull.IsOneWay)
        {
            // It must have been above a tick ago, and must not be on its way up.
            var up = obstacle.Piece.Body.Pose.Rotate(space.Up);
            double rise = normal.Dot((Vector3)(mover.RigidBody.Velocity - obstacle.RigidBody.Velocity));
            if (normal.Dot(up) < HullSweep.DefaultOneWayCosine || rise > RisingSpeed
                || penetration > RestPlanes.Sinkage - rise / GameTime.TicksPerSecond)
            {
                return false;
            }
        }

        return obstacle.Piece.Body.Kind != BodyKinds.Static || mover.Piece.Body is not DynamicBody body
            || !body.RestPlanes.Hide(obstacle.Piece, normal);
    }
}
