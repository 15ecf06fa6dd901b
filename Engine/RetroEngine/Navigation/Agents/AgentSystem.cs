namespace RetroEngine;

/// <summary>Steers an app's navigation agents, as far as the limit on their searches allows.</summary>
internal sealed class AgentSystem(App app, Navigation navigation)
{
    private const int MaxStepsPerTick = 500_000;
    private const int TicksSaved = 8;

    private readonly Dictionary<Entity, AgentSteering> _steerings = [];
    private readonly WorkBudget _budget = new(MaxStepsPerTick, TicksSaved);

    public void BeginTick() => _budget.Refill();

    public void Forget(Node node) => _steerings.Remove(node.Entity);

    public void Update(Node node, ref NavigationAgent2D agent)
    {
        var solid = new NavigationAgent3D
        {
            Target = agent.Target,
            TargetPosition = new Vector3(agent.TargetPosition, 0),
            Speed = agent.Speed,
            ArriveDistance = agent.ArriveDistance,
            Enabled = agent.Enabled,
            IsReachable = agent.IsReachable,
            HasArrived = agent.HasArrived,
        };
        bool arrives = Steer(node, ref solid, app.Physics2D.World.Dimension);
        agent.TargetPosition = solid.TargetPosition.AsVector2();
        agent.NextPosition = solid.NextPosition.AsVector2();
        agent.IsReachable = solid.IsReachable;
        agent.HasArrived = solid.HasArrived;
        Announce(node, arrives);
    }

    public void Update(Node node, ref NavigationAgent3D agent)
    {
        bool arrives = Steer(node, ref agent, app.Physics3D.World.Dimension);
        Announce(node, arrives);
    }

    private static void Announce(Node node, bool arrives)
    {
        if (arrives)
        {
            node.Emit("target_reached");
        }
    }

    /// <summary>The axis along which a walking character cannot steer; zero for any other agent.</summary>
    private static Double3 UpOf(Node node, PhysicsDimension dimension)
    {
        if (dimension.KindOf(node) != BodyKinds.Character)
        {
            return default;
        }

        var body = dimension.ReadCharacter(node);
        return body.MotionMode == MotionMode.Grounded ? ((Double3)body.UpDirection).Normalized : default;
    }

    /// <summary>Returns whether the agent has arrived in this tick.</summary>
    private bool Steer(Node node, ref NavigationAgent3D agent, PhysicsDimension dimension)
    {
        if (!_steerings.TryGetValue(node.Entity, out var steering))
        {
            steering = new AgentSteering();
            _steerings.Add(node.Entity, steering);
        }

        var up = UpOf(node, dimension);
        var position = dimension.GlobalMatrix(node).Translation;
        var target = node.Find(agent.Target);
        bool hadArrived = agent.HasArrived;
        var velocity = Vector3.Zero;
        agent.NextPosition = position;
        if (agent.Enabled && (target is not null || agent.Target.IsEmpty))
        {
            if (target is { } other)
            {
                agent.TargetPosition = dimension.GlobalMatrix(other).Translation;
            }

            var map = navigation.MapAt(position, dimension.IsFlat);
            if (TryPrepare(map))
            {
                long before = map?.Steps ?? 0;
                velocity = steering.Steer(ref agent, map, position, up, app.Time.Delta);
                _budget.Spend((map?.Steps ?? 0) - before);
            }
        }
        else
        {
            agent.IsReachable = false;
            agent.HasArrived = false;
        }

        bool arrives = agent.HasArrived && !hadArrived;
        if (velocity != Vector3.Zero || steering.IsDriving)
        {
            Drive(node, dimension, velocity, up);
        }

        steering.IsDriving = velocity != Vector3.Zero;
        return arrives;
    }

    private bool TryPrepare(IRouteMap? map)
    {
        if (map is null || (map.TryRefresh(_budget) && !_budget.IsSpent))
        {
            return true;
        }

        app.WarnOfLimit("agents search up to 500,000 cells a tick, so some wait; use fewer agents or larger cells");
        return false;
    }

    private void Drive(Node node, PhysicsDimension dimension, Vector3 velocity, Double3 up)
    {
        if (dimension.KindOf(node) == BodyKinds.Character)
        {
            var own = dimension.ReadCharacter(node).Velocity;
            dimension.WriteVelocity(node, velocity + (Vector3)(up * up.Dot(own)));
        }
        else
        {
            dimension.WritePosition(node, dimension.GlobalMatrix(node).Translation + (velocity * app.Time.Delta));
        }
    }
}
