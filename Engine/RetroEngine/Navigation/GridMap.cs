namespace RetroEngine;

/// <summary>
/// Keeps a navigation grid's cells in step with the static bodies, looking only where those have changed.
/// </summary>
internal sealed class GridMap : IRouteMap, IDisposable
{
    /// <summary>How many cells away a target that stands against a wall may be reached from.</summary>
    private const int Reach = 2;

    private readonly PhysicsScene _scene;
    private readonly AStarGrid _grid;
    private readonly bool[] _isStale;
    private readonly List<Vector2I> _stale = [];
    private readonly List<Vector2I> _cells = [];
    private readonly float _cellSize;
    private readonly Vector3 _corner;
    private int _version;

    public GridMap(PhysicsScene scene, in NavigationGrid3D settings, Vector3 position)
    {
        (_scene, Settings, Position) = (scene, settings, position);
        _grid = new AStarGrid(Math.Clamp(settings.Size.X, 1, 512), Math.Clamp(settings.Size.Y, 1, 512))
        {
            Diagonal = settings.Diagonal,
        };
        _cellSize = (float)PhysicsLimits.Clamp(settings.CellSize, 0.01, PhysicsLimits.Extent);
        _corner = IsFlat ? position : position - Lift((Vector2)_grid.Size * _cellSize / 2);
        _isStale = new bool[_grid.Size.X * _grid.Size.Y];
        MarkStale(default, _grid.Size);
        scene.Space.SceneryChanged += OnSceneryChanged;
    }

    public NavigationGrid3D Settings { get; }

    public Vector3 Position { get; }

    public int CellCount => _isStale.Length;

    public int Version
    {
        get
        {
            Refresh();
            return _version;
        }
    }

    private bool IsFlat => _scene.Space.IsFlat;

    public bool Contains(Vector3 position) => _grid.Contains(CellAt(position));

    public int PlaceAt(Vector3 position) => OpenCellNear(position) is { } cell ? cell.Y * _grid.Size.X + cell.X : -1;

    public bool FindRoute(Vector3 from, Vector3 to, List<Vector3> route)
    {
        if (OpenCellNear(from) is not { } start || OpenCellNear(to) is not { } goal
            || !_grid.FindPath(start, goal, _cells))
        {
            return false;
        }

        for (int i = start == CellAt(from) ? 1 : 0; i < _cells.Count - (goal == CellAt(to) ? 1 : 0); i++)
        {
            route.Add(CenterOf(_cells[i]) with { Y = IsFlat ? CenterOf(_cells[i]).Y : from.Y });
        }

        return true;
    }

    public void Dispose() => _scene.Space.SceneryChanged -= OnSceneryChanged;

    private Vector3 Lift(Vector2 point) => IsFlat ? new(point.X, point.Y, 0) : new(point.X, 0, point.Y);

    private Vector3 CenterOf(Vector2I cell) => _corner + Lift((cell + new Vector2(0.5f)) * _cellSize);

    private Vector2I CellAt(Vector3 position)
    {
        var cell = PhysicsLimits.Clamp((position - _corner) / _cellSize);
        return new Vector2I((int)Math.Floor(cell.X), (int)Math.Floor(IsFlat ? cell.Y : cell.Z));
    }

    private Vector2I? OpenCellNear(Vector3 position)
    {
        Refresh();
        const int Side = Reach * 2 + 1;
        (Vector2I? nearest, double least) = (null, double.PositiveInfinity);
        for (int i = 0; i < Side * Side && _grid.IsSolid(CellAt(position)); i++)
        {
            var cell = CellAt(position) + new Vector2I(i % Side - Reach, i / Side - Reach);
            double distance = ((Double3)CenterOf(cell) - position).LengthSquared;
            if (!_grid.IsSolid(cell) && distance < least)
            {
                (nearest, least) = (cell, distance);
            }
        }

        return _grid.IsSolid(CellAt(position)) ? nearest : CellAt(position);
    }

    private void OnSceneryChanged(CollisionBox region)
    {
        var margin = new Vector3(Settings.Clearance);
        MarkStale(
            CellAt(_scene.Dimension.ToUnits(region.Min) - margin),
            CellAt(_scene.Dimension.ToUnits(region.Max) + margin));
    }

    private void MarkStale(Vector2I first, Vector2I last)
    {
        for (int y = Math.Max(first.Y, 0); y <= Math.Min(last.Y, _grid.Size.Y - 1); y++)
        {
            for (int x = Math.Max(first.X, 0); x <= Math.Min(last.X, _grid.Size.X - 1); x++)
            {
                if (!_isStale[y * _grid.Size.X + x])
                {
                    _isStale[y * _grid.Size.X + x] = true;
                    _stale.Add(new Vector2I(x, y));
                }
            }
        }
    }

    private void Refresh()
    {
        foreach (var cell in _stale)
        {
            bool solid = IsBlocked(cell);
            _version += solid == _grid.IsSolid(cell) ? 0 : 1;
            _grid.SetSolid(cell, solid);
            _isStale[cell.Y * _grid.Size.X + cell.X] = false;
        }

        _stale.Clear();
    }

    private bool IsBlocked(Vector2I cell)
    {
        var (space, dimension) = (_scene.Space, _scene.Dimension);
        var filter = new BodyFilter(Settings.CollisionMask, BodyKinds.Static);
        var size = Lift(new Vector2(_cellSize + Settings.Clearance * 2));
        var center = CenterOf(cell);
        if (!IsFlat)
        {
            var step = new Double3(0, dimension.ToMetres(Settings.StepHeight) + HullSweep.Skin, 0);
            if (!space.CastRay(dimension.ToMetres(center) + step, step * -2, filter, out _))
            {
                return true;
            }

            size.Y = Math.Max(Settings.Height - Settings.StepHeight, 0);
            center.Y += Settings.StepHeight + size.Y / 2;
        }

        var hull = SpaceQueries.Inset(Hulls.Box((Vector3)dimension.ToMetres(size).Abs, IsFlat));
        var pose = new BodyPose(dimension.ToMetres(center));
        return SpaceQueries.Overlaps(hull, pose, space.FindPieces(hull.Bounds.ToWorld(pose), default, filter));
    }
}
