using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Halves a mesh's edges until none is longer than a length. Whether an edge is halved depends on that edge alone,
/// so neighbours agree and leave no cracks.
/// </summary>
internal sealed class MeshSubdivider(MeshGeometry source, float maxEdge)
{
    private const int MaxNewVertices = 8192;

    private readonly List<Vector3> _positions = [.. source.Positions];
    private readonly List<Vector3> _normals = [.. source.Normals];
    private readonly List<Vector2> _texCoords = [.. source.TexCoords];
    private readonly List<Vector4> _colors = [.. source.Colors];
    private readonly List<int> _indices = [];
    private readonly Dictionary<(int, int), int> _middles = [];

    private bool IsFull => _middles.Count >= MaxNewVertices;

    /// <summary>The finer mesh, or null if it would need too many vertices.</summary>
    public MeshGeometry? TryRun()
    {
        for (int i = 0; i < source.Indices.Length && !IsFull; i += 3)
        {
            Split(source.Indices[i], source.Indices[i + 1], source.Indices[i + 2]);
        }

        if (IsFull)
        {
            return null;
        }

        return _middles.Count == 0
            ? source
            : new MeshGeometry([.. _positions], [.. _indices], [.. _normals], [.. _texCoords], [.. _colors]);
    }

    private void Split(int a, int b, int c)
    {
        var (ab, bc, ca) = (Length(a, b), Length(b, c), Length(c, a));
        float longest = Math.Max(ab, Math.Max(bc, ca));
        if (!(longest > maxEdge && float.IsFinite(longest)) || IsFull)
        {
            _indices.AddRange(a, b, c);
            return;
        }

        // Turn the corners so that the longest edge runs from a to b.
        if (longest != ab)
        {
            (a, b, c) = longest == bc ? (b, c, a) : (c, a, b);
        }

        int middle = MiddleOf(Math.Min(a, b), Math.Max(a, b));
        if (_positions[middle] == _positions[a] || _positions[middle] == _positions[b])
        {
            // So far from the origin that floats have nothing between the two ends.
            _indices.AddRange(a, b, c);
            return;
        }

        Split(a, middle, c);
        Split(middle, b, c);
    }

    private float Length(int a, int b) => PortableMath.Length(_positions[a] - _positions[b]);

    private int MiddleOf(int a, int b)
    {
        if (_middles.TryGetValue((a, b), out int middle))
        {
            return middle;
        }

        middle = _positions.Count;
        _middles.Add((a, b), middle);
        _positions.Add((_positions[a] + _positions[b]) / 2);
        _normals.Add((_normals[a] + _normals[b]) / 2);
        if (_texCoords.Count > 0)
        {
            _texCoords.Add((_texCoords[a] + _texCoords[b]) / 2);
        }

        if (_colors.Count > 0)
        {
            _colors.Add((_colors[a] + _colors[b]) / 2);
        }

        return middle;
    }
}
