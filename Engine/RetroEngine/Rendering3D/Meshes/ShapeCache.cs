namespace RetroEngine;

/// <summary>Builds each built-in shape once, and forgets those that have gone out of use.</summary>
internal sealed class ShapeCache
{
    private const int FewestVerticesKept = 500_000;

    private readonly Dictionary<ShapeKey, Entry> _entries = [];
    private long _vertices;
    private long _limit = FewestVerticesKept;

    public MeshGeometry this[in ShapeKey key]
    {
        get
        {
            if (!_entries.TryGetValue(key, out var entry))
            {
                DropUnused();
                entry = new Entry(Shapes.Build(key));
                _vertices += entry.Weight;
                _entries[key with { Profile = key.Profile?.ToArray(), Points = key.Points?.ToArray() }] = entry;
            }

            entry.IsUsed = true;
            return entry.Geometry;
        }
    }

    private void DropUnused()
    {
        if (_vertices < _limit)
        {
            return;
        }

        long usedAgain = 0;
        foreach (var (key, entry) in _entries)
        {
            if (!entry.IsUsed)
            {
                _entries.Remove(key);
                _vertices -= entry.Weight;
            }

            usedAgain += entry.IsUsed && entry.HasSurvived ? entry.Weight : 0;
            (entry.IsUsed, entry.HasSurvived) = (false, true);
        }

        _limit = _vertices + Math.Max(FewestVerticesKept, usedAgain);
    }

    private sealed record Entry(MeshGeometry Geometry)
    {
        public bool IsUsed { get; set; }

        public bool HasSurvived { get; set; }

        /// <summary>Its vertices, and an allowance for the objects that hold them.</summary>
        public int Weight => Geometry.Positions.Length + 100;
    }
}
