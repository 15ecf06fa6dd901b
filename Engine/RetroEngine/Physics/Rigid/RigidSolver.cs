using System.Runtime.InteropServices;
using Jitter2;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>Steps the rigid bodies of a space with Jitter, in its deterministic mode and on one thread.</summary>
internal sealed class RigidSolver : IDisposable
{
    /// <summary>Speeds are capped here, in metres and in radians a second, so that the solver stays finite.</summary>
    public const double MaxSpeed = 10_000;

    /// <summary>How many metres round a body the solver is shown the scenery.</summary>
    private const double Surroundings = 0.1;

    // What Jitter's own work costs, and the most that the queries before or after it may, in the meter's steps.
    private const int StepsPerBody = 100;
    private const int StepsPerPair = 30;
    private const int StepsPerContact = 100;
    private const int MaxQuerySteps = QueryBudget.StepsPerTick * QueryBudget.TicksSaved;

    private readonly PhysicsSpace _space;
    private readonly Crowding _crowding;
    private readonly Jitter2.World _world;
    private readonly List<DynamicBody> _stepped = new(PieceList.UsualCount);
    private readonly List<double> _freeFractions = new(PieceList.UsualCount);
    private readonly List<PhysicsBody> _touched = new(PieceList.UsualCount);
    private readonly List<SolverBody> _traveling = new(PieceList.UsualCount);
    private Vector3 _gravity;
    private bool _wakesAll;

    public RigidSolver(PhysicsSpace space, Crowding crowding)
    {
        _space = space;
        _crowding = crowding;
        var filter = new ContactFilter(space);
        _world = new Jitter2.World
        {
            SolveMode = SolveMode.Deterministic,
            SolverIterations = (12, 4),
            BroadPhaseFilter = filter,
            NarrowPhaseFilter = filter,
        };
        _world.DynamicTree.Filter = ContactFilter.MayMeet;
    }

    /// <summary>The bodies that the last step may have changed.</summary>
    public ReadOnlySpan<DynamicBody> Stepped => CollectionsMarshal.AsSpan(_stepped);

    public bool IsAsleep => _world.Islands.ActiveCount == 0 && !_wakesAll;

    /// <summary>Whether the last step left a body out as <see cref="RigidState.Crowded"/>.</summary>
    public bool HasLeftOut { get; private set; }

    /// <summary>Sets the pull on every body; a change wakes them all.</summary>
    public void SetGravity(Vector3 gravity)
    {
        if (gravity != _gravity)
        {
            _gravity = gravity;
            WakeAll();
        }
    }

    public void Add(DynamicBody body)
    {
        body.State = RigidState.Simulated;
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
            _world.Remove(solver.Rigid);
            body.Solver = null;
        }
    }

    /// <summary>Wakes the rigid bodies near a body that has appeared, changed or moved.</summary>
    public void WakeAround(PhysicsBody cause)
    {
        if (cause.Geometry is null)
        {
            return;
        }

        _wakesAll |= !_space.TryFindNeighbors(cause, out var neighbors);
        foreach (var body in neighbors)
        {
            if (body is DynamicBody { Rigid: { IsActive: false } rigid } && ContactFilter.Collides(body, cause))
            {
                rigid.SetActivationState(true);
            }
        }
    }

    /// <summary>Lets a tick pass without a step; the next one meets each platform where it has got to.</summary>
    public void Skip(ReadOnlySpan<PhysicsBody> platforms)
    {
        _crowding.Reset();
        foreach (var platform in platforms)
        {
            platform.Solver?.Place(platform.Pose);
            WakeAround(platform);
        }
    }

    public void Step(ReadOnlySpan<PhysicsBody> platforms, float seconds, List<TouchEvent> events)
    {
        _stepped.Clear();
        _crowding.Reset();
        HasLeftOut = false;
        foreach (var platform in platforms)
        {
            WakeAround(platform);
            Follow(platform, seconds);
        }

        if (_wakesAll)
        {
            WakeAll();
        }

        if (!IsAsleep)
        {
            // Waking takes effect inside the step, so bodies that are about to wake are found by their islands.
            ListBodiesOfActiveIslands();
            Prepare(seconds);
            _world.Step(seconds, multiThread: false);
            ListBodiesOfActiveIslands();
            TakePoses();
            NoteContacts(events);
        }

        foreach (var solver in _traveling)
        {
            solver.Rigid.AngularVelocity = JVector.Zero;
            solver.Rigid.Velocity = JVector.Zero;
        }

        _traveling.Clear();
    }

    public void Dispose() => _world.Dispose();

    /// <summary>Jitter's results repeat, but the order of its islands and contacts differs between processes.</summary>
    private static int ByEntity(PhysicsBody a, PhysicsBody b) => a.Entity.Index.CompareTo(b.Entity.Index);

    private void WakeAll()
    {
        _wakesAll = false;
        for (int i = 0; i < _world.RigidBodies.Count; i++)
        {
            _world.RigidBodies[i].SetActivationState(true);
        }
    }

    private void Follow(PhysicsBody platform, float seconds)
    {
        if (platform.Solver is { } solver)
        {
            solver.Follow(seconds);
            _traveling.Add(solver);
        }
    }

    private void ListBodiesOfActiveIslands()
    {
        foreach (var body in _stepped)
        {
            body.IsListed = true;
        }

        foreach (var island in _world.Islands.Active)
        {
            foreach (var rigid in island.Bodies)
            {
                if (rigid.Tag is DynamicBody { IsListed: false, State: RigidState.Simulated } body)
                {
                    _stepped.Add(body);
                }
            }
        }

        foreach (var body in _stepped)
        {
            body.IsListed = false;
        }

        _stepped.Sort(ByEntity);
    }

    private void Prepare(float seconds)
    {
        long deadline = _space.Meter.Steps + MaxQuerySteps;
        foreach (var body in _stepped)
        {
            body.Accelerate(_gravity, seconds);
            if (_space.Meter.Steps > deadline || !TryIncludeSurroundings(body, seconds))
            {
                _crowding.Warn();
                Remove(body);
                body.State = RigidState.Crowded;
                HasLeftOut = true;
            }
        }

        if (HasLeftOut)
        {
            _stepped.RemoveAll(static body => body.State == RigidState.Crowded);
        }
    }

    /// <summary>Shows the solver what a body may meet, unless that is more than there is room for.</summary>
    private bool TryIncludeSurroundings(DynamicBody body, float seconds)
    {
        var region = body.Bounds.Grow(Surroundings);
        _space.Meter.Begin();
        var neighbors = _space.FindBodies(region);
        long pairs = _crowding.CountPairs(body, neighbors);
        var filter = new BodyFilter(body.Mask, BodyKinds.Static | BodyKinds.Character);
        var scenery = _space.FindPieces(region, default, filter, neighbors);
        pairs += (long)scenery.Length * body.Hulls.Length;
        if (_space.Meter.IsSpent || !_crowding.TryAdmit(pairs))
        {
            return false;
        }

        _space.Meter.Count(StepsPerBody + (pairs * StepsPerPair));
        body.RestPlanes.Find(body, scenery);
        Include(scenery, seconds);
        foreach (var neighbor in neighbors)
        {
            if (neighbor is DynamicBody { State: RigidState.Held })
            {
                Include(_space.FindPieces(region, default, neighbor), seconds);
            }
        }

        return true;
    }

    private void Include(ReadOnlySpan<BodyPiece> scenery, float seconds)
    {
        foreach (ref readonly var piece in scenery)
        {
            if (piece.Body.Solver is null)
            {
                piece.Body.Solver = new SolverBody(_world, piece.Body);
                if (piece.Body.HasMoved)
                {
                    Follow(piece.Body, seconds);
                }
            }

            piece.Body.Solver.Include(piece);
        }
    }

    private void TakePoses()
    {
        long deadline = _space.Meter.Steps + MaxQuerySteps;
        _freeFractions.Clear();
        foreach (var body in _stepped)
        {
            bool isGuarded = _space.Meter.Steps <= deadline;
            _freeFractions.Add(isGuarded ? TunnelGuard.FreeFraction(_space, body, body.Solver!.Pose) : 1);
        }

        for (int i = 0; i < _stepped.Count; i++)
        {
            var body = _stepped[i];
            var solver = body.Solver!;
            if (_freeFractions[i] < 1)
            {
                var motion = solver.Pose.ToWorld(solver.Center) - body.Pose.ToWorld(solver.Center);
                solver.Place(solver.Pose.Moved(motion * (_freeFractions[i] - 1)));
            }

            _space.Move(body, solver.Pose);
        }
    }

    private void NoteContacts(List<TouchEvent> events)
    {
        foreach (var body in _stepped)
        {
            _touched.Clear();
            foreach (var arbiter in body.Rigid!.Contacts)
            {
                _touched.Add((PhysicsBody)(arbiter.Body1 == body.Rigid ? arbiter.Body2 : arbiter.Body1).Tag!);
            }

            _space.Meter.Count((long)_touched.Count * StepsPerContact);
            _touched.Sort(ByEntity);
            foreach (var other in _touched)
            {
                body.Touching.Note(other);
            }

            body.Touching.Commit(body, events);
        }
    }
}
