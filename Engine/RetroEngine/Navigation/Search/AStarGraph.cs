namespace RetroEngine;

/// <summary>Finds the shortest paths between linked waypoints; in 2D, leave z at zero.</summary>
/// <remarks>A number that no point has is an <see cref="ArgumentOutOfRangeException"/>.</remarks>
public sealed class AStarGraph : IPathMap
{
    private readonly List<Point> _points = [];
    private readonly AStarSearch _search;

    /// <summary>Makes a graph without points.</summary>
    public AStarGraph() => _search = new AStarSearch(this);

    /// <summary>The number of points.</summary>
    public int Count => _points.Count;

    /// <inheritdoc cref="AStarSearch.Steps"/>
    internal long Steps => _search.Steps;

    /// <summary>Adds a point and returns its number, counting from 0.</summary>
    public int AddPoint(Vector3 position)
    {
        _points.Add(new Point { Position = position });
        return Count - 1;
    }

    /// <summary>Where a point is.</summary>
    public Vector3 PositionOf(int point) => At(point).Position;

    /// <summary>Moves a point, keeping its links.</summary>
    public void MovePoint(int point, Vector3 position) => At(point).Position = position;

    /// <summary>Lets paths go from one point to another, and unless told otherwise back.</summary>
    public void Connect(int from, int to, bool bothWays = true)
    {
        if (At(from) != At(to) && !At(from).Links.Contains(to))
        {
            At(from).Links.Add(to);
        }

        if (bothWays)
        {
            Connect(to, from, bothWays: false);
        }
    }

    /// <summary>Removes the links between two points.</summary>
    public void Disconnect(int from, int to)
    {
        At(from).Links.Remove(to);
        At(to).Links.Remove(from);
    }

    /// <summary>Opens a point to paths, or closes it like a locked door.</summary>
    public void SetEnabled(int point, bool enabled) => At(point).IsEnabled = enabled;

    /// <summary>The open point nearest to a position, or -1 if there is none.</summary>
    public int ClosestPoint(Vector3 position)
    {
        int closest = -1;
        double least = double.PositiveInfinity;
        for (int i = 0; i < Count; i++)
        {
            var point = _points[i];
            if (!point.IsEnabled)
            {
                continue;
            }

            double distance = ((Double3)point.Position - position).LengthSquared;
            if (distance < least)
            {
                closest = i;
                least = distance;
            }
        }

        return closest;
    }

    /// <summary>
    /// Fills a list with the points of the shortest path, both ends included, or empties it if there is none.
    /// </summary>
    public bool FindPath(int from, int to, List<int> path)
    {
        ArgumentNullException.ThrowIfNull(path);
        Check(from);
        path.Clear();
        return At(to).IsEnabled && _search.Find(from, to, path);
    }

    double IPathMap.Estimate(int from, int to) => Distance(from, to);

    void IPathMap.Expand(int place, AStarSearch search)
    {
        foreach (int next in _points[place].Links)
        {
            if (_points[next].IsEnabled)
            {
                search.Offer(next, Distance(place, next));
            }
        }
    }

    private double Distance(int from, int to) => ((Double3)_points[from].Position - _points[to].Position).Length;

    private Point At(int point)
    {
        Check(point);
        return _points[point];
    }

    private void Check(int point)
    {
        if ((uint)point >= Count)
        {
            throw new ArgumentOutOfRangeException(nameof(point), point, $"the graph has {Count} points");
        }
    }

    private sealed class Point
    {
        public Vector3 Position { get; set; }

        public bool IsEnabled { get; set; } = true;

        public List<int> Links { get; } = [];
    }
}
