namespace RetroEngine;

/// <summary>
/// Keeps a navigation grid's cells in step with the static bodies, looking only where those have changed.
/// </summary>
internal sealed class GridMap : IRouteMap
{
    /// <summary>How many cells away a target that stands against a wall may be reached from.</summary>
    private const int Reach = 2;

    /// <summary>What testing a cell costs besides the shapes that it meets.</summary>
    private const int StepsPerCell = 8;

    private readonly PhysicsSpace _space;
    private readonly PhysicsDimension _dimension;
    private readonly AStarGrid _grid;
    private readonly StaleCells _stale;
    private readonly List<Vector2I> _path = [];
    private Vector3 _corner;

    public GridMap(PhysicsWorld world, in GridSettings settings)
    {
        _space = world.Space;
        _dimension = world.Dimension;
        _grid = new AStarGrid(settings.Size.X, settings.Size.Y);
        _stale = new StaleCells(settings.Size);
        Configure(settings);
    }

    public GridSettings Settings { get; private set; }

    public int Version { get; private set; }

    public long Steps => _grid.Steps;

    private bool IsFlat => _space.IsFlat;

    /// <summary>Takes the settings of this tick, which must be of the same size.</summary>
    public void Update(in GridSettings settings)
    {
        _stale.BeginTick();
        if (settings != Settings)
        {
            Configure(settings);
        }
    }

    public bool Contains(Vector3 position) => _grid.Contains(CellAt(position));

    /// <summary>Has the cells in a region, in metres, tested again.</summary>
    public void OnSceneryChanged(in CollisionBox region)
    {
        if (!_stale.AreAll)
        {
            var margin = new Vector3(Settings.Clearance);
            var first = CellAt(_dimension.ToUnits(region.Min) - margin);
            var last = CellAt(_dimension.ToUnits(region.Max) + margin);
            _stale.Mark(first, last);
        }
    }

    public bool TryRefresh(WorkBudget? budget)
    {
        while (!_stale.IsEmpty && budget is not { IsSpent: true })
        {
            var cell = _stale.Take();
            long before = _space.Meter.Steps;
            bool isBlocked = IsBlocked(cell);
            budget?.Spend(StepsPerCell + _space.Meter.Steps - before);
            if (isBlocked != _grid.IsSolid(cell))
            {
                _grid.SetSolid(cell, isBlocked);
                Version++;
            }
        }

        return _stale.IsEmpty;
    }

    public int PlaceAt(Vector3 position) => OpenCellNear(position) is { } cell ? (cell.Y * _grid.Size.X) + cell.X : -1;

    public bool FindRoute(Vector3 from, Vector3 to, List<Vector3> route)
    {
        if (OpenCellNear(from) is not { } start || OpenCellNear(to) is not { } goal
            || !_grid.FindPath(start, goal, _path))
        {
            return false;
        }

        // There is no need to pass the middle of the cell in which the way starts or ends.
        int first = start == CellAt(from) ? 1 : 0;
        int end = goal == CellAt(to) ? _path.Count - 1 : _path.Count;
        for (int i = first; i < end; i++)
        {
            var center = CenterOf(_path[i]);
            route.Add(IsFlat ? center : center with { Y = from.Y });
        }

        return true;
    }

    private void Configure(in GridSettings settings)
    {
        Settings = settings;
        _grid.Diagonal = settings.Diagonal;
        _corner = IsFlat ? settings.Position : settings.Position - Lift((Vector2)_grid.Size * settings.CellSize / 2);
        _stale.MarkAll();
        Version++;
    }

    /// <summary>Takes a point of the grid's plane into space.</summary>
    private Vector3 Lift(Vector2 point) => IsFlat ? new(point.X, point.Y, 0) : new(point.X, 0, point.Y);

    private Vector3 CenterOf(Vector2I cell) => _corner + Lift((cell + new Vector2(0.5f)) * Settings.CellSize);

    private Vector2I CellAt(Vector3 position)
    {
        var cell = PhysicsLimits.Clamp((position - _corner) / Settings.CellSize);
        return new Vector2I((int)Math.Floor(cell.X), (int)Math.Floor(IsFlat ? cell.Y : cell.Z));
    }

    private Vector2I? OpenCellNear(Vector3 position)
    {
        var own = CellAt(position);
        if (!_grid.IsSolid(own))
        {
            return own;
        }

        Vector2I? nearest = null;
        double least = double.PositiveInfinity;
        for (int y = -Reach; y <= Reach; y++)
        {
            for (int x = -Reach; x <= Reach; x++)
            {
                var cell = own + new Vector2I(x, y);
                double distance = ((Double3)CenterOf(cell) - position).LengthSquared;
                if (!_grid.IsSolid(cell) && distance < least)
                {
                    nearest = cell;
                    least = distance;
                }
            }
        }

        return nearest;
    }

    private bool IsBlocked(Vector2I cell)
    {
        _space.Meter.Begin();
        var filter = new BodyFilter(Settings.CollisionMask, BodyKinds.Static);
        var size = Lift(new Vector2(Settings.CellSize + (Settings.Clearance * 2)));
        var center = CenterOf(cell);
        if (!IsFlat)
        {
            var step = new Double3(0, _dimension.ToMetres(Settings.StepHeight) + HullSweep.Skin, 0);
            bool hasFloor = _space.CastRay(_dimension.ToMetres(center) + step, step * -2, filter, out _);
            if (!hasFloor)
            {
                return true;
            }

            size.Y = Math.Max(Settings.Height - Settings.StepHeight, 0);
            center.Y += Settings.StepHeight + (size.Y / 2);
        }

        var hull = SpaceQueries.Inset(Hulls.Box((Vector3)_dimension.ToMetres(size).Abs, IsFlat));
        var pose = new BodyPose(_dimension.ToMetres(center));
        return SpaceQueries.Overlaps(hull, pose, _space.FindPieces(hull.Bounds.ToWorld(pose), default, filter));
    }
}
