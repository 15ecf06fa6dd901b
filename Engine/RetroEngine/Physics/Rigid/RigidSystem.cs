namespace RetroEngine;

/// <summary>Decides which rigid bodies of one space the solver moves in each tick, and tells their nodes.</summary>
internal sealed class RigidSystem(PhysicsWorld world) : IDisposable
{
    /// <summary>How many of the bodies that wait in a pile look for room in a tick.</summary>
    private const int RetriesPerTick = 32;

    private readonly Crowding _crowding = new(world.App, world.Space);
    private readonly QueryBudget _budget = new(world.App, world.Space.Meter, "rigid bodies");
    private bool _mayHaveSuspended;
    private int _nextRetry;

    // Made with the first rigid body, so that a game without any never loads the solver.
    private RigidSolver? _solver;

    /// <summary>Takes a body of any kind out of the solver, before its shape changes.</summary>
    public void Remove(PhysicsBody body)
    {
        _solver?.Remove(body);
        (body as DynamicBody)?.State = RigidState.Absent;
    }

    public void OnReshaped(PhysicsBody body)
    {
        if (body is DynamicBody { Geometry: not null } rigid)
        {
            _solver ??= new RigidSolver(world.Space, _crowding);
            if (HasRoom(rigid))
            {
                Simulate(rigid);
            }
            else
            {
                Suspend(rigid, RigidState.Crowded);
            }
        }
        else if (body.Kind != BodyKinds.Area)
        {
            _solver?.WakeAround(body);
        }
    }

    public void OnTeleported(PhysicsBody body)
    {
        if (body is DynamicBody { State: RigidState.Simulated } rigid && !HasRoom(rigid))
        {
            Suspend(rigid, RigidState.Crowded);
        }

        body.Solver?.Place(body.Pose);
        if (body.Kind == BodyKinds.Static)
        {
            _solver?.WakeAround(body);
        }
    }

    /// <summary>Steps the solver, and returns the bodies that it may have moved.</summary>
    public ReadOnlySpan<DynamicBody> Tick(Vector3 gravity, ReadOnlySpan<PhysicsBody> platforms, float seconds)
    {
        if (_solver is null)
        {
            return [];
        }

        _budget.Refill();
        _solver.SetGravity(gravity);
        bool isQuiet = _solver.IsAsleep && platforms.IsEmpty && !_mayHaveSuspended;
        if ((!isQuiet && AreAllStopped()) || !_budget.TryBegin())
        {
            _solver.Skip(platforms);
            return [];
        }

        if (!isQuiet)
        {
            FollowProcessing();
            RetryCrowded();
        }

        _solver.Step(platforms, seconds, world.Signals.Touches);
        _mayHaveSuspended |= _solver.HasLeftOut;
        _budget.End();
        foreach (var body in _solver.Stepped)
        {
            WriteComponent(body);
        }

        return _solver.Stepped;
    }

    public void Dispose() => _solver?.Dispose();

    private bool CanProcess(DynamicBody body) => world.App.Tree[body.Entity].CanProcess;

    /// <summary>Whether no body runs, as in most pauses; the solver then keeps all just as they are.</summary>
    private bool AreAllStopped()
    {
        foreach (var body in world.Bodies.RigidBodies)
        {
            if (CanProcess(body))
            {
                return false;
            }
        }

        return world.Bodies.RigidBodies.Count > 0 || world.App.Tree.IsPaused;
    }

    private void FollowProcessing()
    {
        _mayHaveSuspended = false;
        foreach (var body in world.Bodies.RigidBodies)
        {
            if (body.State == RigidState.Simulated && !CanProcess(body))
            {
                Suspend(body, RigidState.Held);
            }
            else if (body.State == RigidState.Held && CanProcess(body))
            {
                Remove(body);
                OnReshaped(body);
            }

            _mayHaveSuspended |= body.State is RigidState.Held or RigidState.Crowded;
        }
    }

    private void RetryCrowded()
    {
        var bodies = world.Bodies.RigidBodies;
        int retries = _mayHaveSuspended ? RetriesPerTick : 0;
        for (int turn = 0; turn < bodies.Count && retries > 0; turn++)
        {
            _nextRetry = (_nextRetry + 1) % bodies.Count;
            var body = bodies[_nextRetry];
            if (body.State == RigidState.Crowded && CanProcess(body))
            {
                retries--;
                if (HasRoom(body, world.Space.FindBodies(body.Bounds)))
                {
                    Simulate(body);
                }
            }
        }
    }

    private bool HasRoom(DynamicBody body) =>
        world.Space.TryFindNeighbors(body, out var neighbors) && HasRoom(body, neighbors);

    private bool HasRoom(DynamicBody body, ReadOnlySpan<PhysicsBody> neighbors)
    {
        world.Space.Meter.Begin();
        return _crowding.TryAdmit(_crowding.CountPairs(body, neighbors));
    }

    private void Simulate(DynamicBody body)
    {
        var (linear, angular) = world.Bodies[body].Velocities;
        _solver!.Add(body);
        body.Launch(world.Dimension.ToMetres(linear), angular);
    }

    private void Suspend(DynamicBody body, RigidState state)
    {
        _solver!.Remove(body);
        body.State = state;
        _mayHaveSuspended = true;
    }

    private void WriteComponent(DynamicBody body)
    {
        var binding = world.Bodies[body];
        var component = world.Dimension.ReadRigid(binding.Node);
        component.Velocity = world.Dimension.ToUnits((Vector3)body.Rigid!.Velocity);
        component.AngularVelocity = (Vector3)body.Rigid.AngularVelocity * DynamicBody.DegreesPerRadian;
        component.IsSleeping = !body.IsAwake;
        world.Dimension.Write(binding.Node, component);
        binding.Velocities = (component.Velocity, component.AngularVelocity);
    }
}
