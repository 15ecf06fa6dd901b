namespace RetroEngine;

/// <summary>The path of one navigation agent, planned anew only when the map or the target's place changes.</summary>
internal sealed class AgentSteering
{
    /// <summary>Nearer than this an agent is at a point, whatever its arrive distance.</summary>
    private const double SamePlace = 1e-3;

    /// <summary>An agent that moves this many strides in a tick has been put somewhere else.</summary>
    private const int ThrowStrides = 4;

    private readonly List<Vector3> _route = [];
    private (IRouteMap? Map, int Version, int Goal)? _plan;
    private int _start;
    private Vector3 _lastPosition;
    private int _next;

    /// <summary>
    /// Whether it moved the node in the last tick, so that it stops it once and then leaves it alone.
    /// </summary>
    public bool IsDriving { get; set; }

    /// <summary>Updates an agent's state, and returns the velocity at which it wants to go.</summary>
    /// <param name="agent">The component, with its target position filled in.</param>
    /// <param name="map">What it walks on.</param>
    /// <param name="position">Where it is.</param>
    /// <param name="up">The axis along which it cannot steer, or zero.</param>
    /// <param name="seconds">The length of the tick.</param>
    public Vector3 Steer(ref NavigationAgent3D agent, IRouteMap? map, Vector3 position, Double3 up, float seconds)
    {
        var target = agent.TargetPosition;
        double stride = Math.Max(agent.Speed * seconds, 0);
        double near = Math.Max(agent.Speed > 0 ? stride : agent.ArriveDistance, SamePlace);
        var plan = (map, map?.Version ?? 0, map?.PlaceAt(target) ?? 0);
        bool wasThrown = Way(_lastPosition).Length > Math.Max(stride, agent.ArriveDistance) * ThrowStrides;

        // One who has no way may be led or carried to a place that has.
        bool hasLeftDeadEnd = _route.Count == 0 && map?.PlaceAt(position) != _start;
        if (_plan != plan || wasThrown || hasLeftDeadEnd)
        {
            _plan = plan;
            _start = map?.PlaceAt(position) ?? 0;
            _next = 0;
            Navigation.FindRoute(map, position, target, _route);
        }

        _lastPosition = position;
        agent.IsReachable = _route.Count > 0;
        agent.HasArrived = Way(target).Length <= Math.Max(agent.ArriveDistance, SamePlace);
        if (!agent.IsReachable || agent.HasArrived)
        {
            agent.NextPosition = position;
            return Vector3.Zero;
        }

        _route[^1] = target;
        while (_next < _route.Count - 1 && Way(_route[_next]).Length <= near)
        {
            _next++;
        }

        agent.NextPosition = _route[_next];
        var way = Way(agent.NextPosition);
        return (Vector3)(way.Normalized * (seconds > 0 ? Math.Min(stride, way.Length) / seconds : 0));

        Double3 Way(Vector3 to) => ((Double3)to - position).Without(up);
    }
}
