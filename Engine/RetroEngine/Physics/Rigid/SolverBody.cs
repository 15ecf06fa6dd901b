using Jitter2.Dynamics;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>A body's counterpart in Jitter. Scenery only gets the pieces that a rigid body has come near.</summary>
internal sealed class SolverBody
{
    private readonly HashSet<PieceId> _pieces = [];

    public SolverBody(Jitter2.World world, PhysicsBody body)
    {
        Body = body;
        bool isDynamic = body is DynamicBody { State: RigidState.Simulated };
        Center = isDynamic ? body.Geometry!.Bounds.Center : Vector3.Zero;
        Rigid = world.CreateRigidBody();
        Rigid.Tag = body;
        Rigid.AffectedByGravity = false;
        Rigid.Damping = (0, 0);

        // Jitter takes the greater friction of two bodies, so with none here a rigid body's own decides.
        Rigid.Friction = 0;
        Rigid.MotionType = isDynamic ? MotionType.Dynamic : MotionType.Static;
        Place(body.Pose);
    }

    public PhysicsBody Body { get; }

    public RigidBody Rigid { get; }

    /// <summary>The centre of mass in the body's own space, which Jitter takes as the origin.</summary>
    public Vector3 Center { get; }

    public BodyPose Pose
    {
        get
        {
            var centered = new BodyPose((Vector3)Rigid.Position, Rigid.Orientation);
            return centered with { Position = (Vector3)PhysicsLimits.Clamp(centered.ToWorld(-Center)) };
        }
    }

    public void Place(in BodyPose pose)
    {
        Rigid.Data.Orientation = pose.Rotation;
        Rigid.Position = (Vector3)pose.ToWorld(Center);
    }

    public void Include(in BodyPiece piece)
    {
        if (_pieces.Add(piece.Id))
        {
            Rigid.AddShape(new SolverShape(piece, Center), MassInertiaUpdateMode.Preserve);
        }
    }

    /// <summary>
    /// Makes scenery travel to its new pose during the next step, so that friction takes its load along.
    /// </summary>
    public void Follow(float seconds)
    {
        Rigid.MotionType = MotionType.Kinematic;
        var from = Body.PreviousPose;
        var to = Body.Pose;
        JQuaternion before = from.Rotation;
        if ((from.Position - (Vector3)Rigid.Position).Length > HullSweep.Slop
            || Math.Abs(JQuaternion.Dot(before, Rigid.Orientation)) < 0.99999f)
        {
            Place(from);
        }

        var turn = (JQuaternion)to.Rotation * JQuaternion.Conjugate(Rigid.Orientation);
        Rigid.Velocity = (Vector3)(to.Position - (Vector3)Rigid.Position) / seconds;
        Rigid.AngularVelocity = new JVector(turn.X, turn.Y, turn.Z) * ((turn.W < 0 ? -2 : 2) / seconds);
    }

    /// <summary>Sets mass and surface. The mass is spread as in a box, or a ball, that fills the bounds.</summary>
    public void Configure(in RigidSettings settings, bool isFlat)
    {
        var half = Vector3.Max(Body.Geometry!.Bounds.HalfSize, new Vector3(0.01f));
        bool isBall = Body.Hulls is [{ Points.Count: 1 }];

        // Along an axis the mean square is the half size's over 3 for a box, 4 for a disc and 5 for a ball.
        int ballShare = isFlat ? 4 : 5;
        var squares = half * half * (settings.Mass / (isBall ? ballShare : 3));
        var inverse = JSymmetricMatrix.Zero;
        inverse.M11 = 1 / (squares.Y + squares.Z);
        inverse.M22 = 1 / (squares.X + squares.Z);
        inverse.M33 = 1 / (squares.X + squares.Y);
        Rigid.SetMassInertia(inverse, 1 / settings.Mass, setAsInverse: true);
        Rigid.Friction = settings.Friction;
        Rigid.Restitution = settings.Bounce;
        Rigid.DeactivationThreshold = (angular: 0.1f, linear: 0.03f);
        Rigid.DeactivationTime = TimeSpan.FromSeconds(0.5);
        Rigid.AllowedMotion = (isFlat ? MotionAxes.PlaneXY : MotionAxes.All)
            & (settings.LockRotation ? MotionAxes.Linear : MotionAxes.All);
        Rigid.SetActivationState(true);
    }
}
