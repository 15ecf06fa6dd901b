namespace RetroEngine;

/// <summary>Finds paths over the scene's navigation grids and waypoints.</summary>
public sealed class Navigation
{
    private readonly App _app;
    private readonly GridSet _grids2D;
    private readonly GridSet _grids3D;
    private readonly WaypointMap _waypoints2D;
    private readonly WaypointMap _waypoints3D;
    private readonly ChangeWatcher<Waypoint, Hierarchy> _links = new();
    private readonly ChangeWatcher<GlobalTransform2D, Waypoint> _places2D = new();
    private readonly ChangeWatcher<GlobalTransform3D, Waypoint> _places3D = new();
    private readonly List<Entity> _changed = [];
    private readonly List<Vector3> _route = [];
    private int _waypointCount;

    internal Navigation(App app)
    {
        _app = app;
        _grids2D = new GridSet(app.Physics2D.World);
        _grids3D = new GridSet(app.Physics3D.World);
        _waypoints2D = new WaypointMap(app.Physics2D.World.Dimension);
        _waypoints3D = new WaypointMap(app.Physics3D.World.Dimension);
    }

    /// <summary>
    /// Fills a list with the points of the world to walk through, the target last, or empties it if there is no way.
    /// The way leads over the grid that holds its start, or else by the waypoints, or else straight there.
    /// </summary>
    /// <returns>Whether there is a way.</returns>
    public bool FindPath(Vector3 from, Vector3 to, List<Vector3> path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return FindPath(from, to, path, flat: false);
    }

    /// <inheritdoc cref="FindPath(Vector3, Vector3, List{Vector3})"/>
    public bool FindPath(Vector2 from, Vector2 to, List<Vector2> path)
    {
        ArgumentNullException.ThrowIfNull(path);
        bool isFound = FindPath(new Vector3(from, 0), new Vector3(to, 0), _route, flat: true);
        path.Clear();
        foreach (var point in _route)
        {
            path.Add(point.AsVector2());
        }

        return isFound;
    }

    /// <summary>Without a map, the way is a straight line.</summary>
    internal static bool FindRoute(IRouteMap? map, Vector3 from, Vector3 to, List<Vector3> route)
    {
        route.Clear();
        if (map?.FindRoute(from, to, route) == false)
        {
            return false;
        }

        route.Add(to);
        return true;
    }

    /// <summary>The grid that holds a position, or else the waypoints if there are any.</summary>
    internal IRouteMap? MapAt(Vector3 position, bool flat)
    {
        if ((flat ? _grids2D : _grids3D).At(position) is { } grid)
        {
            return grid;
        }

        var waypoints = flat ? _waypoints2D : _waypoints3D;
        return waypoints.IsEmpty ? null : waypoints;
    }

    /// <summary>Makes the maps match the nodes.</summary>
    internal void ReadNodes()
    {
        _grids2D.ReadNodes<NavigationGrid2D>(GridSettings.Of);
        _grids3D.ReadNodes<NavigationGrid3D>(GridSettings.Of);
        ReadWaypoints();
    }

    private bool FindPath(Vector3 from, Vector3 to, List<Vector3> path, bool flat)
    {
        var map = MapAt(from, flat);
        map?.TryRefresh(budget: null);
        return FindRoute(map, from, to, path);
    }

    private void ReadWaypoints()
    {
        int count = _app.World.Query(Queries<Waypoint>.All).Count;
        _changed.Clear();
        _links.Poll(_app.World, _changed);
        if (_changed.Count > 0 || count != _waypointCount)
        {
            _waypointCount = count;
            _waypoints2D.Rebuild(_app.Tree);
            _waypoints3D.Rebuild(_app.Tree);
        }

        _places2D.Poll(_app.World, _changed);
        _places3D.Poll(_app.World, _changed);
        foreach (var entity in _changed)
        {
            (_app.World.Has<Transform2D>(entity) ? _waypoints2D : _waypoints3D).Move(_app.Tree[entity]);
        }
    }
}
