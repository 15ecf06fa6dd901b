namespace RetroEngine;

/// <summary>The graph of the 2D or of the 3D waypoint nodes.</summary>
internal sealed class WaypointMap(PhysicsDimension dimension) : IRouteMap
{
    private const int MaxWaypoints = 10_000;
    private const int MaxLinks = 100_000;

    /// <summary>How many distances are compared in the time that a search takes to look at one place.</summary>
    private const int DistancesPerStep = 2;

    /// <summary>A point that lies this straight ahead, or straighter, is on the way to another.</summary>
    private const double AheadCosine = 0.9;

    private readonly Dictionary<Node, int> _points = [];
    private readonly List<int> _path = [];
    private AStarGraph _graph = new();

    public int Version { get; private set; }

    public long Steps { get; private set; }

    public bool IsEmpty => _graph.Count == 0;

    public void Rebuild(SceneTree tree)
    {
        _graph = new AStarGraph();
        _points.Clear();
        Version++;
        int links = 0;
        foreach (var node in tree.With<Waypoint>())
        {
            if (node.Has<Transform2D>() != dimension.IsFlat)
            {
                continue;
            }

            links += node.Get<Waypoint>().Links?.Length ?? 0;
            if (_graph.Count >= MaxWaypoints || links > MaxLinks)
            {
                tree.App.WarnOfLimit(
                    "there are up to 10,000 waypoints, with 100,000 links in all, and further ones are left out");
                break;
            }

            _points[node] = _graph.AddPoint(dimension.GlobalMatrix(node).Translation);
        }

        foreach (var (node, point) in _points)
        {
            Link(node, point);
        }
    }

    /// <summary>Follows a waypoint that has only moved, without allocating.</summary>
    public void Move(Node node)
    {
        var position = dimension.GlobalMatrix(node).Translation;
        if (_points.TryGetValue(node, out int point) && _graph.PositionOf(point) != position)
        {
            _graph.MovePoint(point, position);
            Version++;
        }
    }

    public bool TryRefresh(WorkBudget? budget) => true;

    public int PlaceAt(Vector3 position)
    {
        Steps += _graph.Count / DistancesPerStep;
        return _graph.ClosestPoint(position);
    }

    public bool FindRoute(Vector3 from, Vector3 to, List<Vector3> route)
    {
        int start = PlaceAt(from);
        int goal = PlaceAt(to);
        long before = _graph.Steps;
        bool isFound = start >= 0 && goal >= 0 && _graph.FindPath(start, goal, _path);
        Steps += _graph.Steps - before;
        if (!isFound)
        {
            return false;
        }

        foreach (int point in _path)
        {
            route.Add(_graph.PositionOf(point));
        }

        // One who is already past the first point, or would pass the target to reach the last, does not turn back.
        if (route.Count > 1 && IsBetween(from, route[0], route[1]))
        {
            route.RemoveAt(0);
        }

        if (IsBetween(to, route[^1], route.Count > 1 ? route[^2] : from) || _path.Count == 1)
        {
            route.RemoveAt(route.Count - 1);
        }

        return true;
    }

    private static bool IsBetween(Double3 point, Double3 a, Double3 b) =>
        (point - a).Normalized.Dot((b - a).Normalized) > AheadCosine;

    private void Link(Node node, int point)
    {
        var waypoint = node.Get<Waypoint>();
        _graph.SetEnabled(point, waypoint.Enabled);
        foreach (var link in waypoint.Links ?? [])
        {
            if (node.Find(link) is { } other && _points.TryGetValue(other, out int to))
            {
                _graph.Connect(point, to, bothWays: !waypoint.OneWay);
            }
        }
    }
}
