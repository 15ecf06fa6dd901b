namespace RetroEngine;

/// <summary>Finds paths over the scene's navigation grids and waypoints.</summary>
public sealed class Navigation
{
    private const int MostCells = 16 * 512 * 512;

    private readonly App _app;
    private readonly Dictionary<Node, GridMap> _grids = [];
    private readonly WaypointMap _waypoints2D;
    private readonly WaypointMap _waypoints3D;
    private readonly ChangeWatcher<Waypoint, Hierarchy> _links = new();
    private readonly ChangeWatcher<GlobalTransform2D, Waypoint> _places2D = new();
    private readonly ChangeWatcher<GlobalTransform3D, Waypoint> _places3D = new();
    private readonly List<Entity> _changed = [];
    private readonly List<Vector3> _route = [];
    private int _waypointCount;
    private int _cellCount;

    internal Navigation(App app)
    {
        _app = app;
        _waypoints2D = new WaypointMap(app.Physics2D.Scene.Dimension);
        _waypoints3D = new WaypointMap(app.Physics3D.Scene.Dimension);
    }

    /// <summary>
    /// Fills a list with the points to walk through, the target last, or empties it if there is no way.
    /// </summary>
    public bool FindPath(Vector3 from, Vector3 to, List<Vector3> path) =>
        FindRoute(MapAt(from, flat: false), from, to, path);

    /// <inheritdoc cref="FindPath(Vector3, Vector3, List{Vector3})"/>
    public bool FindPath(Vector2 from, Vector2 to, List<Vector2> path)
    {
        path.Clear();
        FindRoute(MapAt(new Vector3(from, 0), flat: true), new Vector3(from, 0), new Vector3(to, 0), _route);
        foreach (var point in _route)
        {
            path.Add(point.AsVector2());
        }

        return path.Count > 0;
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

    /// <summary>The grid that holds a position (of several storeys, the nearest), or else the waypoints.</summary>
    internal IRouteMap? MapAt(Vector3 position, bool flat)
    {
        GridMap? best = null;
        foreach (var (node, grid) in _grids)
        {
            if (node.IsAlive && node.Has<NavigationGrid2D>() == flat && grid.Contains(position)
                && (best is null || Math.Abs(grid.Position.Y - position.Y) < Math.Abs(best.Position.Y - position.Y)))
            {
                best = grid;
            }
        }

        var waypoints = flat ? _waypoints2D : _waypoints3D;
        return best is not null ? best : waypoints.IsEmpty ? null : waypoints;
    }

    /// <summary>Makes the maps match the nodes.</summary>
    internal void ReadNodes()
    {
        foreach (var (node, grid) in _grids)
        {
            if (!node.IsAlive || !(node.Has<NavigationGrid2D>() || node.Has<NavigationGrid3D>()))
            {
                Drop(node, grid);
            }
        }

        foreach (var node in _app.Tree.With<NavigationGrid2D>())
        {
            var grid = node.Get<NavigationGrid2D>();
            ReadGrid(node, _app.Physics2D.Scene, new NavigationGrid3D
            {
                Size = grid.Size,
                CellSize = grid.CellSize,
                Clearance = grid.Clearance,
                Diagonal = grid.Diagonal,
                CollisionMask = grid.CollisionMask,
            });
        }

        foreach (var node in _app.Tree.With<NavigationGrid3D>())
        {
            ReadGrid(node, _app.Physics3D.Scene, node.Get<NavigationGrid3D>());
        }

        ReadWaypoints();
    }

    private static (Vector2I, float, float, float, float, bool, int) FieldsOf(in NavigationGrid3D grid) =>
        (grid.Size, grid.CellSize, grid.Clearance, grid.Height, grid.StepHeight, grid.Diagonal, grid.CollisionMask);

    private void ReadGrid(Node node, PhysicsScene scene, in NavigationGrid3D settings)
    {
        var position = scene.Dimension.GlobalMatrix(node).Translation;
        if (!_grids.TryGetValue(node, out var grid) || !grid.Position.Equals(position)
            || !FieldsOf(grid.Settings).Equals(FieldsOf(settings)))
        {
            Drop(node, grid);
            if (_cellCount >= MostCells)
            {
                _app.WarnOfLimit("navigation grids hold 2048x2048 cells in all, and further ones are left out");
                return;
            }

            _grids[node] = grid = new GridMap(scene, settings, position);
            _cellCount += grid.CellCount;
        }
    }

    private void Drop(Node node, GridMap? grid)
    {
        _cellCount -= grid?.CellCount ?? 0;
        grid?.Dispose();
        _grids.Remove(node);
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
