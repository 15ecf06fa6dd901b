namespace RetroEngine;

/// <summary>Builds each built-in shape once, and forgets those that have gone out of use.</summary>
/// <param name="maxVertices">Once it holds this many that are in use, it builds no more.</param>
internal sealed class ShapeCache(int maxVertices)
{
    private const int VerticesBetweenSweeps = 500_000;

    // An allowance for the objects that hold a shape's vertices.
    private const int Overhead = 100;

    private readonly Dictionary<ShapeKey, Entry> _entries = [];
    private int _frame;
    private int _frameOfLastSweep;
    private int _verticesAfterLastSweep;

    public int Vertices { get; private set; }

    public bool IsFull => Vertices >= maxVertices;

    /// <summary>Now and then, drops the shapes that nothing has asked for since it last did.</summary>
    public void BeginFrame()
    {
        _frame++;
        if (!IsFull && Vertices < _verticesAfterLastSweep + VerticesBetweenSweeps)
        {
            return;
        }

        foreach (var (key, entry) in _entries)
        {
            if (entry.LastFrame < _frameOfLastSweep)
            {
                _entries.Remove(key);
                Vertices -= entry.Geometry.Positions.Length + Overhead;
            }
        }

        _frameOfLastSweep = _frame;
        _verticesAfterLastSweep = Vertices;
    }

    /// <summary>A shape's triangles, or null if they are new and there is no room.</summary>
    public MeshGeometry? Get(in ShapeKey key)
    {
        if (!_entries.TryGetValue(key, out var entry))
        {
            if (IsFull)
            {
                return null;
            }

            entry = new Entry(Shapes.Build(key));
            Vertices += entry.Geometry.Positions.Length + Overhead;

            // A game may change the arrays in place.
            _entries[key with { Profile = key.Profile?.ToArray(), Points = key.Points?.ToArray() }] = entry;
        }

        entry.LastFrame = _frame;
        return entry.Geometry;
    }

    public void Clear()
    {
        _entries.Clear();
        Vertices = 0;
        _verticesAfterLastSweep = 0;
    }

    private sealed class Entry(MeshGeometry geometry)
    {
        public MeshGeometry Geometry => geometry;

        public int LastFrame { get; set; }
    }
}
