using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Triangles for a <see cref="Mesh3D"/>. Their corners run anticlockwise when seen from the front.</summary>
public sealed class MeshGeometry
{
    private readonly Vector3[] _positions;
    private readonly Vector3[] _normals;
    private readonly Vector2[] _texCoords;
    private readonly Vector4[] _colors;
    private readonly int[] _indices;
    private Mesh? _prepared;
    private int _preparedVersion;
    private MeshGeometry? _uncolored;
    private int _uncoloredVersion;
    private MeshVariants? _variants;

    /// <summary>Copies the arrays. Each that is given needs an element for every position.</summary>
    /// <param name="positions">The vertices.</param>
    /// <param name="indices">Three vertices for each triangle; without any, the vertices are used in order.</param>
    /// <param name="normals">The vertices' normals; without any, those of the triangles round each are
    /// averaged.</param>
    /// <param name="texCoords">Places in the texture, from (0, 0) at its top left.</param>
    /// <param name="colors">Red, green, blue and alpha, which multiply the material's colour.</param>
    /// <exception cref="ArgumentException">An array has the wrong length, or an index has no vertex.</exception>
    public MeshGeometry(
        ReadOnlySpan<Vector3> positions,
        ReadOnlySpan<int> indices = default,
        ReadOnlySpan<Vector3> normals = default,
        ReadOnlySpan<Vector2> texCoords = default,
        ReadOnlySpan<Vector4> colors = default)
    {
        _positions = positions.ToArray();
        _indices = indices.IsEmpty ? [.. Enumerable.Range(0, positions.Length)] : indices.ToArray();
        if (_indices.Length % 3 != 0 || _indices.Any(index => (uint)index >= _positions.Length))
        {
            throw new ArgumentException(
                $"each triangle needs three of the {positions.Length} vertices", nameof(indices));
        }

        _normals = normals.IsEmpty ? new Vector3[positions.Length] : Matching(normals, nameof(normals)).ToArray();
        _texCoords = Matching(texCoords, nameof(texCoords)).ToArray();
        _colors = Matching(colors, nameof(colors)).ToArray();
        if (normals.IsEmpty)
        {
            AverageNormals();
        }

        Bounds = Box3D.Around(_positions);
        HasClearVertices = _colors.Any(color => color.W < 1);
    }

    /// <summary>The vertices.</summary>
    public ReadOnlySpan<Vector3> Positions => _positions;

    /// <summary>The normal of each vertex.</summary>
    public ReadOnlySpan<Vector3> Normals => _normals;

    /// <summary>The texture coordinates of each vertex, or none.</summary>
    public ReadOnlySpan<Vector2> TexCoords => _texCoords;

    /// <summary>The colour of each vertex, or none.</summary>
    public ReadOnlySpan<Vector4> Colors => _colors;

    /// <summary>Three vertices for each triangle.</summary>
    public ReadOnlySpan<int> Indices => _indices;

    /// <summary>The box round the vertices.</summary>
    public Box3D Bounds { get; private set; }

    /// <summary>Rises with each <see cref="Update"/>.</summary>
    internal int Version { get; private set; }

    internal bool HasClearVertices { get; }

    internal MeshVariants Variants => _variants ??= new MeshVariants(this);

    /// <summary>
    /// The rasterizer's form without vertex colours, which would take the place of a shadow's or a halo's.
    /// </summary>
    internal Mesh? Uncolored
    {
        get
        {
            if (_colors.Length == 0)
            {
                return Prepared;
            }

            _uncolored ??= new MeshGeometry(_positions, _indices, _normals, _texCoords);
            if (_uncoloredVersion != Version)
            {
                _uncolored.Update(_positions, _normals);
                _uncoloredVersion = Version;
            }

            return _uncolored.Prepared;
        }
    }

    /// <summary>The rasterizer's form, made when it is first drawn; null without triangles.</summary>
    internal Mesh? Prepared
    {
        get
        {
            if (_prepared is null && _indices.Length > 0)
            {
                _prepared = new Mesh(PrimitiveType.Triangles, new(_positions, _normals, _texCoords, _colors), _indices);
            }
            else if (_preparedVersion != Version)
            {
                _prepared?.Update(new VertexArrays(_positions, _normals));
            }

            _preparedVersion = Version;
            return _prepared;
        }
    }

    /// <summary>A copy that can be deformed without changing this one.</summary>
    public MeshGeometry Copy() => new(_positions, _indices, _normals, _texCoords, _colors);

    /// <summary>
    /// Moves the vertices without allocating. Without normals, they are worked out from the triangles.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one position, or one normal, for each vertex.</exception>
    public void Update(ReadOnlySpan<Vector3> positions, ReadOnlySpan<Vector3> normals = default)
    {
        RequireOneEach(positions.Length, nameof(positions));
        Matching(normals, nameof(normals)).CopyTo(_normals);
        positions.CopyTo(_positions);
        if (normals.IsEmpty)
        {
            AverageNormals();
        }

        Bounds = Box3D.Around(_positions);
        _variants = null;
        Version++;
    }

    /// <summary>The corners of the triangle that starts at a place in <see cref="Indices"/>.</summary>
    internal (Vector3 A, Vector3 B, Vector3 C) TriangleAt(int start) =>
        (_positions[_indices[start]], _positions[_indices[start + 1]], _positions[_indices[start + 2]]);

    private ReadOnlySpan<T> Matching<T>(ReadOnlySpan<T> values, string name)
    {
        if (!values.IsEmpty)
        {
            RequireOneEach(values.Length, name);
        }

        return values;
    }

    private void RequireOneEach(int count, string name)
    {
        if (count != _positions.Length)
        {
            throw new ArgumentException($"there are {_positions.Length} vertices but {count} {name}", name);
        }
    }

    private void AverageNormals()
    {
        Array.Clear(_normals);
        for (int i = 0; i < _indices.Length; i += 3)
        {
            var (a, b, c) = (_indices[i], _indices[i + 1], _indices[i + 2]);
            var normal = PortableMath.Cross(_positions[b] - _positions[a], _positions[c] - _positions[a]);
            _normals[a] += normal;
            _normals[b] += normal;
            _normals[c] += normal;
        }

        foreach (ref var normal in _normals.AsSpan())
        {
            normal = PortableMath.Normalize(normal);
        }
    }
}
