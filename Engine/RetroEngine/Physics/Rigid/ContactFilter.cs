using Jitter2.Collision;
using Jitter2.Collision.Shapes;
using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>Tells Jitter of layers and one-way shapes, and drops the contacts that seams in a floor would make.</summary>
internal sealed class ContactFilter(PhysicsSpace space) : IBroadPhaseFilter, INarrowPhaseFilter
{
    /// <summary>A little more than a fast body is let into what it hits.</summary>
    private const double Sinkage = 0.04;

    public static bool Collides(PhysicsBody a, PhysicsBody b) =>
        (a.Kind == BodyKinds.Rigid && (a.Mask & b.Layer) != 0) || (b.Kind == BodyKinds.Rigid && (b.Mask & a.Layer) != 0);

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

        var (a, b) = ((SolverShape)shapeA, (SolverShape)shapeB);
        Double3 towardsB = (Vector3)normal;
        return Accepts(b, a, towardsB, penetration) && Accepts(a, b, -towardsB, penetration);
    }

    private static bool IsSeam(SolverShape mover, SolverShape scenery, Double3 normal)
    {
        // A piece that lies wholly behind a surface on which the body already rests has no other side to meet.
        foreach (var arbiter in mover.RigidBody.Contacts)
        {
            bool isFirst = arbiter.Body1 == mover.RigidBody;
            var other = isFirst ? arbiter.Body2 : arbiter.Body1;
            ref var data = ref arbiter.Handle.Data;
            if (other.MotionType == MotionType.Dynamic || (data.UsageMask & 0xF) == 0
                || data.Key.Key1 == scenery.ShapeId || data.Key.Key2 == scenery.ShapeId)
            {
                continue;
            }

            ref var contact = ref (data.UsageMask & 1) != 0 ? ref data.Contact0
                : ref (data.UsageMask & 2) != 0 ? ref data.Contact1
                : ref (data.UsageMask & 4) != 0 ? ref data.Contact2
                : ref data.Contact3;
            Double3 plane = (Vector3)(isFirst ? -contact.Normal : contact.Normal);
            double height = plane.Dot(
                (Vector3)(other.Position + (isFirst ? contact.RelativePosition2 : contact.RelativePosition1)));
            if (plane.Dot(normal) < 0.9999 && Reach(scenery, plane) < height + HullSweep.Skin
                && -Reach(mover, -plane) > height - Sinkage)
            {
                return true;
            }
        }

        return false;
    }

    private static double Reach(SolverShape shape, Double3 direction)
    {
        var pose = new BodyPose((Vector3)shape.RigidBody.Position, shape.RigidBody.Orientation);
        shape.SupportMap((Vector3)pose.Unrotate(direction), out var point);
        return pose.ToWorld((Vector3)point).Dot(direction);
    }

    private bool Accepts(SolverShape mover, SolverShape obstacle, Double3 normal, float penetration)
    {
        if (obstacle.Piece.Hull.IsOneWay)
        {
            // It must have been above a tick ago, and must not be on its way up.
            var up = obstacle.Piece.Body.Pose.Rotate(space.Up);
            double rise = normal.Dot((Vector3)(mover.RigidBody.Velocity - obstacle.RigidBody.Velocity));
            if (normal.Dot(up) < HullSweep.DefaultOneWayCosine || rise > 0.5 || penetration > Sinkage - rise / 60)
            {
                return false;
            }
        }

        return obstacle.Piece.Body.Kind != BodyKinds.Static || !IsSeam(mover, obstacle, normal);
    }
}
