namespace RetroEngine.Assets;

/// <summary>
/// A corner's numbers in the lists of positions, texture coordinates and normals; -1 when it names none.
/// </summary>
internal readonly record struct ObjCorner(int Position, int TexCoord, int Normal);

/// <summary>A face, a line or points; a smoothing group of 0 means flat.</summary>
internal sealed record ObjElement(
    ModelTopology Topology, ObjCorner[] Corners, string Material, int Smoothing, int Line);

/// <summary>The vertex lists that all of an OBJ file's objects share, and the making of primitives from them.</summary>
internal sealed class ObjGeometry
{
    private readonly Triangulator _triangulator = new();
    private readonly Dictionary<(int Position, int Smoothing), Vector3> _smoothNormals = [];

    public List<Vector3> Positions { get; } = [];

    /// <summary>Empty, or white up to the last position that has a colour.</summary>
    public List<Vector4> Colors { get; } = [];

    public List<Vector2> TexCoords { get; } = [];

    public List<Vector3> Normals { get; } = [];

    /// <summary>Checks an element's numbers, and adds a face to the normals of its smoothing group.</summary>
    public void Prepare(ObjElement element, string path)
    {
        foreach (var corner in element.Corners)
        {
            // Exporters often number normals and coordinates that they never wrote, so only a position must exist.
            if (corner.Position >= Positions.Count)
            {
                throw new ContentException(
                    new SourceLocation(path, element.Line, 1),
                    $"there is no vertex {corner.Position + 1}; the file has {Positions.Count}");
            }
        }

        if (element is { Topology: ModelTopology.Triangles, Smoothing: not 0 }
            && !Array.TrueForAll(element.Corners, HasNormal))
        {
            var normal = ModelMath.AreaNormal(PositionsOf(element));
            foreach (var corner in element.Corners)
            {
                var key = (corner.Position, element.Smoothing);
                _smoothNormals[key] = _smoothNormals.GetValueOrDefault(key) + normal;
            }
        }
    }

    public ModelPrimitive Build(ModelTopology topology, IEnumerable<ObjElement> elements)
    {
        var numbers = new Dictionary<(int Position, int TexCoord, Vector3 Normal), int>();
        var indices = new List<int>();
        foreach (var element in elements)
        {
            var positions = PositionsOf(element);
            var face = ModelMath.Direction(ModelMath.AreaNormal(positions));
            var order = topology switch
            {
                ModelTopology.Triangles => _triangulator.Triangulate(positions, face),
                ModelTopology.Lines => Enumerable.Range(1, (positions.Length - 1) * 2).Select(end => end / 2),
                _ => Enumerable.Range(0, positions.Length),
            };
            foreach (var corner in order.Select(number => element.Corners[number]))
            {
                var normal = HasNormal(corner) ? Normals[corner.Normal]
                    : _smoothNormals.TryGetValue((corner.Position, element.Smoothing), out var sum)
                        ? ModelMath.Direction(sum)
                    : face;
                var vertex = (corner.Position, corner.TexCoord < TexCoords.Count ? corner.TexCoord : -1, normal);
                numbers.TryAdd(vertex, numbers.Count);
                indices.Add(numbers[vertex]);
            }
        }

        var vertices = numbers.OrderBy(pair => pair.Value).Select(pair => pair.Key).ToArray();
        return new ModelPrimitive(
            topology, Array.ConvertAll(vertices, vertex => Positions[vertex.Position]), [.. indices])
        {
            Normals = topology == ModelTopology.Triangles ? Array.ConvertAll(vertices, vertex => vertex.Normal) : [],
            TexCoords = Array.Exists(vertices, vertex => vertex.TexCoord >= 0)
                ? Array.ConvertAll(vertices, vertex => vertex.TexCoord < 0 ? default : TexCoords[vertex.TexCoord])
                : [],
            Colors = Colors.Count > 0
                ? Array.ConvertAll(
                    vertices, vertex => vertex.Position < Colors.Count ? Colors[vertex.Position] : Vector4.One)
                : [],
        };
    }

    private bool HasNormal(ObjCorner corner) => corner.Normal >= 0 && corner.Normal < Normals.Count;

    private Vector3[] PositionsOf(ObjElement element) =>
        Array.ConvertAll(element.Corners, corner => Positions[corner.Position]);
}
