using Jitter2.Collision;
using Jitter2.DataStructures;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>What the physics knows of one node, in metres, whether it is 2D or 3D.</summary>
internal class PhysicsBody(Entity entity, BodyKinds kind) : IDynamicTreeProxy
{
    // Room is made with the body, so that being touched for the first time allocates nothing.
    private const int UsualObservers = 3;

    public Entity Entity { get; } = entity;

    public BodyKinds Kind { get; } = kind;

    public int Layer { get; set; }

    public int Mask { get; set; }

    /// <summary>Null while the body has no shape, during which it is in no space.</summary>
    public CollisionGeometry? Geometry { get; set; }

    /// <summary>The hulls of a body that sweeps or senses; tile maps have none to list.</summary>
    public ReadOnlySpan<Hull> Hulls => Geometry is HullTree tree ? tree.Hulls : [];

    public BodyPose Pose { get; set; } = new(default);

    /// <summary>The pose before this tick's motion. A jump to a new place is not motion.</summary>
    public BodyPose PreviousPose { get; set; } = new(default);

    public bool HasMoved => Pose != PreviousPose;

    /// <summary>Covers both poses.</summary>
    public CollisionBox Bounds { get; set; }

    /// <summary>
    /// Whether something nearby has changed since the body last looked; if not, it has nothing to do.
    /// </summary>
    public bool IsDisturbed { get; set; } = true;

    /// <summary>The bodies that have announced that this one entered them, and not yet that it left.</summary>
    public HashSet<PhysicsBody> Observers { get; } = new(UsualObservers);

    /// <summary>Its counterpart in the rigid body solver, once a rigid body has come near.</summary>
    public SolverBody? Solver { get; set; }

    /// <summary>The bounds with some room, so that small moves leave the tree alone.</summary>
    public JBoundingBox WorldBoundingBox { get; set; }

    /// <summary>Its place in <see cref="BodyIndex.Piled"/>, if it is there and not in the tree.</summary>
    public int? PileIndex { get; set; }

    JVector IDynamicTreeProxy.Velocity => JVector.Zero;

    int IDynamicTreeProxy.NodePtr { get; set; }

    int IPartitionedSetIndex.SetIndex { get; set; } = -1;

    /// <summary>How far this tick's motion took the point of the body that started at a place.</summary>
    public Double3 MotionAt(Double3 point) => HasMoved ? Pose.ToWorld(PreviousPose.ToLocal(point)) - point : default;

    /// <summary>Adds the pieces that a box, moving in the world, may meet.</summary>
    public void Collect(in CollisionBox box, Double3 motion, PieceList pieces) =>
        Geometry?.Collect(box.ToLocal(Pose), (Vector3)Pose.Unrotate(motion), this, pieces);
}
