namespace RetroEngine;

/// <summary>Navigation grids, waypoints and the agents that use them.</summary>
internal sealed class NavigationPlugin : IPlugin
{
    private readonly Dictionary<Entity, AgentSteering> _agents = [];

    public void Build(App app)
    {
        var navigation = app.AddService(new Navigation(app));
        app.Tree.SceneEntered += _ => navigation.ReadNodes();
        app.Tree.Freeing += node => _agents.Remove(node.Entity);

        // After the physics has read new nodes and before scripts ask; agents go after the game has set their targets.
        app.AddSystem(Phase.Input, _ => navigation.ReadNodes(), order: 1001);
        app.AddSystem<NavigationAgent2D>(Phase.Update, Update, order: 1000);
        app.AddSystem<NavigationAgent3D>(Phase.Update, Update, order: 1000);
    }

    private static void Drive(Node node, PhysicsDimension dimension, Vector3 velocity, Double3 up)
    {
        if (dimension.KindOf(node) == BodyKinds.Character)
        {
            var own = dimension.ReadCharacter(node).Velocity;
            dimension.WriteVelocity(node, velocity + (Vector3)(up * up.Dot(own)));
        }
        else
        {
            dimension.WritePosition(node, dimension.GlobalMatrix(node).Translation + velocity * node.App.Time.Delta);
        }
    }

    private void Update(Node node, ref NavigationAgent2D agent)
    {
        var solid = new NavigationAgent3D
        {
            Target = agent.Target,
            TargetPosition = new Vector3(agent.TargetPosition, 0),
            Speed = agent.Speed,
            ArriveDistance = agent.ArriveDistance,
            Enabled = agent.Enabled,
            HasArrived = agent.HasArrived,
        };
        bool arrives = Steer(node, ref solid, node.App.Physics2D.Scene.Dimension);
        (agent.TargetPosition, agent.NextPosition) = (solid.TargetPosition.AsVector2(), solid.NextPosition.AsVector2());
        (agent.IsReachable, agent.HasArrived) = (solid.IsReachable, solid.HasArrived);
        if (arrives)
        {
            node.Emit("target_reached");
        }
    }

    private void Update(Node node, ref NavigationAgent3D agent)
    {
        if (Steer(node, ref agent, node.App.Physics3D.Scene.Dimension))
        {
            node.Emit("target_reached");
        }
    }

    /// <summary>Returns whether the agent has arrived in this tick.</summary>
    private bool Steer(Node node, ref NavigationAgent3D agent, PhysicsDimension dimension)
    {
        if (!_agents.TryGetValue(node.Entity, out var steering))
        {
            _agents[node.Entity] = steering = new AgentSteering();
        }

        var up = dimension.KindOf(node) == BodyKinds.Character
            && dimension.ReadCharacter(node) is { MotionMode: MotionMode.Grounded } body
            ? ((Double3)body.UpDirection).Normalized
            : default;
        var position = dimension.GlobalMatrix(node).Translation;
        var target = node.Find(agent.Target);
        bool hadArrived = agent.HasArrived;
        var velocity = Vector3.Zero;
        if (agent.Enabled && (target is not null || agent.Target.IsEmpty))
        {
            var goal = target is { } other ? dimension.GlobalMatrix(other).Translation : agent.TargetPosition;
            agent.TargetPosition = goal;
            var map = node.App.Navigation.MapAt(position, dimension.IsFlat);
            velocity = steering.Steer(ref agent, map, position, up, node.App.Time.Delta);
        }
        else
        {
            (agent.NextPosition, agent.IsReachable, agent.HasArrived) = (position, false, false);
        }

        if (velocity != Vector3.Zero || steering.IsDriving)
        {
            Drive(node, dimension, velocity, up);
        }

        steering.IsDriving = velocity != Vector3.Zero;
        return agent.HasArrived && !hadArrived;
    }
}
