using Jitter2;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>Steps the rigid bodies of a space with Jitter, in its deterministic mode and on one thread.</summary>
internal sealed class RigidSolver : IDisposable
{
    /// <summary>Speeds are capped here, in metres and in radians a second, so that the solver stays finite.</summary>
    public const double MaxSpeed = 10_000;

    private readonly PhysicsSpace _space;
    private readonly Jitter2.World _world;
    private readonly List<PhysicsBody> _touched = [];
    private readonly List<SolverBody> _travelling = [];
    private readonly List<(DynamicBody Body, double Fraction)> _awake = [];

    public RigidSolver(PhysicsSpace space)
    {
        _space = space;
        var filter = new ContactFilter(space);
        _world = new Jitter2.World
        {
            SolveMode = SolveMode.Deterministic,
            SolverIterations = (12, 4),
            BroadPhaseFilter = filter,
            NarrowPhaseFilter = filter,
        };
    }

    /// <summary>The bodies that the last step may have changed.</summary>
    public List<DynamicBody> Stepped { get; } = [];

    /// <summary>The pull on every body; a change wakes them all.</summary>
    public Vector3 Gravity
    {
        get;
        set
        {
            for (int i = 0; field != value && i < _world.RigidBodies.Count; i++)
            {
                _world.RigidBodies[i].SetActivationState(true);
            }

            field = value;
        }
    }

    public void Add(DynamicBody body)
    {
        body.Solver = new SolverBody(_world, body);
        for (int i = 0; i < body.Hulls.Length; i++)
        {
            body.Solver.Include(new BodyPiece(body, body.Hulls[i], new PieceId(i)));
        }

        body.Solver.Configure(body.Settings, _space.IsFlat);
    }

    /// <summary>Forgets a body of any kind, which wakes what rests on it.</summary>
    public void Remove(PhysicsBody body)
    {
        if (body.Solver is { } solver)
        {
            _travelling.Remove(solver);
            _world.Remove(solver.Rigid);
            body.Solver = null;
        }
    }

    /// <summary>Wakes the rigid bodies near a body that has appeared, changed or moved.</summary>
    public void WakeAround(PhysicsBody cause)
    {
        foreach (var body in cause.Geometry is null ? [] : _space.FindBodies(cause.Bounds))
        {
            if (body is DynamicBody { Rigid: { IsActive: false } rigid } && ContactFilter.Collides(body, cause))
            {
                rigid.SetActivationState(true);
            }
        }
    }

    /// <summary>Notes that a static body is moving in this tick.</summary>
    public void Follow(PhysicsBody body, float seconds)
    {
        WakeAround(body);
        if (body.Solver is { } solver)
        {
            solver.Follow(seconds);
            _travelling.Add(solver);
        }
    }

    public void Step(float seconds, List<TouchEvent> events)
    {
        Stepped.Clear();
        if (_world.Islands.ActiveCount == 0)
        {
            return;
        }

        // Waking takes effect inside the step, so bodies that are about to wake are found by their islands.
        ListBodiesOfActiveIslands();
        foreach (var body in Stepped)
        {
            Accelerate(body, seconds);
            IncludeSurroundings(body, seconds);
        }

        _world.Step(seconds, multiThread: false);
        ListBodiesOfActiveIslands();
        TakePoses();
        foreach (var body in Stepped)
        {
            _touched.Clear();
            foreach (var arbiter in body.Rigid!.Contacts)
            {
                _touched.Add((PhysicsBody)(arbiter.Body1 == body.Rigid ? arbiter.Body2 : arbiter.Body1).Tag!);
            }

            _touched.Sort(ByEntity);
            foreach (var other in _touched)
            {
                body.Touching.Note(other);
            }

            body.Touching.Commit(body, events);
        }

        foreach (var solver in _travelling)
        {
            solver.Rigid.Velocity = solver.Rigid.AngularVelocity = JVector.Zero;
        }

        _travelling.Clear();
    }

    public void Dispose() => _world.Dispose();

    /// <summary>Jitter's results repeat, but the order of its islands and contacts differs between processes.</summary>
    private static int ByEntity(PhysicsBody a, PhysicsBody b) => a.Entity.Index.CompareTo(b.Entity.Index);

    private void Accelerate(DynamicBody body, float seconds)
    {
        var settings = body.Settings;
        ref var data = ref body.Rigid!.Data;
        var fall = Gravity * (settings.GravityScale * seconds);
        var velocity = ((Vector3)data.Velocity + fall) / (1 + settings.LinearDamp * seconds);
        data.Velocity = (Vector3)PhysicsLimits.Clamp(velocity, MaxSpeed);
        var spin = (Vector3)data.AngularVelocity / (1 + settings.AngularDamp * seconds);
        data.AngularVelocity = (Vector3)PhysicsLimits.Clamp(spin, MaxSpeed);
    }

    private void ListBodiesOfActiveIslands()
    {
        foreach (var body in Stepped)
        {
            body.IsListed = true;
        }

        foreach (var island in _world.Islands.Active)
        {
            foreach (var rigid in island.Bodies)
            {
                if (rigid.Tag is DynamicBody { IsListed: false } body)
                {
                    Stepped.Add(body);
                }
            }
        }

        foreach (var body in Stepped)
        {
            body.IsListed = false;
        }

        Stepped.Sort(ByEntity);
    }

    private void IncludeSurroundings(DynamicBody body, float seconds)
    {
        var filter = new BodyFilter(body.Mask, BodyKinds.Static | BodyKinds.Character);
        var nearby = _space.FindPieces(body.Bounds.Grow(0.1), default, filter);
        body.RestPlanes.Find(body, nearby);
        foreach (ref readonly var piece in nearby)
        {
            if (piece.Body.Solver is null)
            {
                var solver = piece.Body.Solver = new SolverBody(_world, piece.Body);
                if (piece.Body.HasMoved)
                {
                    solver.Follow(seconds);
                    _travelling.Add(solver);
                }
            }

            piece.Body.Solver.Include(piece);
        }
    }

    private void TakePoses()
    {
        _awake.Clear();
        foreach (var body in Stepped)
        {
            _awake.Add((body, TunnelGuard.FreeFraction(_space, body, body.Solver!.Pose)));
        }

        foreach (var (body, fraction) in _awake)
        {
            var solver = body.Solver!;
            if (fraction < 1)
            {
                var motion = solver.Pose.ToWorld(solver.Center) - body.Pose.ToWorld(solver.Center);
                solver.Place(solver.Pose.Moved(motion * (fraction - 1)));
            }

            _space.Move(body, solver.Pose);
        }
    }
}
