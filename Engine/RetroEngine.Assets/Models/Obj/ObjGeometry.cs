namespace RetroEngine.Assets;

/// <summary>The vertex lists that all of an OBJ file's objects share, and the making of primitives from them.</summary>
internal sealed class ObjGeometry
{
    private readonly Triangulator _triangulator = new();
    private readonly Dictionary<(int Position, int Smoothing), Vector3> _smoothNormals = [];

    public List<Vector3> Positions { get; } = [];

    /// <summary>Empty, or white up to the last position that has a colour.</summary>
    public List<Vector4> Colors { get; } = [];

    public List<Vector2> TexCoords { get; } = [];

    /// <summary>Unit vectors, or zero where the file gives no direction.</summary>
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
            var normal = ImportMath.AreaNormal(PositionsOf(element));
            foreach (var corner in element.Corners)
            {
                var key = (corner.Position, element.Smoothing);
                _smoothNormals[key] = _smoothNormals.GetValueOrDefault(key) + normal;
            }
        }
    }

    public ModelPrimitive Build(ModelTopology topology, IEnumerable<ObjElement> elements)
    {
        var numbers = new Dictionary<Vertex, int>();
        var vertices = new List<Vertex>();
        var indices = new List<int>();
        foreach (var element in elements)
        {
            var positions = PositionsOf(element);
            var face = ImportMath.Direction(ImportMath.AreaNormal(positions));
            var order = topology switch
            {
                ModelTopology.Triangles => _triangulator.Triangulate(positions, face),
                ModelTopology.Lines => Enumerable.Range(1, (positions.Length - 1) * 2).Select(end => end / 2),
                _ => Enumerable.Range(0, positions.Length),
            };
            foreach (var corner in order.Select(number => element.Corners[number]))
            {
                int texCoord = corner.TexCoord < TexCoords.Count ? corner.TexCoord : -1;
                var vertex = new Vertex(corner.Position, texCoord, NormalOf(corner, element.Smoothing) ?? face);
                if (numbers.TryAdd(vertex, vertices.Count))
                {
                    vertices.Add(vertex);
                }

                indices.Add(numbers[vertex]);
            }
        }

        T[] Each<T>(Func<Vertex, T> attribute) => [.. vertices.Select(attribute)];

        return new ModelPrimitive(topology, Each(vertex => Positions[vertex.Position]), [.. indices])
        {
            Normals = topology == ModelTopology.Triangles ? Each(vertex => vertex.Normal) : [],
            TexCoords = vertices.Exists(vertex => vertex.TexCoord >= 0) ? Each(TexCoordOf) : [],
            Colors = Colors.Count > 0 ? Each(ColorOf) : [],
        };
    }

    private Vector2 TexCoordOf(Vertex vertex) => vertex.TexCoord < 0 ? default : TexCoords[vertex.TexCoord];

    private Vector4 ColorOf(Vertex vertex) => vertex.Position < Colors.Count ? Colors[vertex.Position] : Vector4.One;

    private bool HasNormal(ObjCorner corner) => Normals.ElementAtOrDefault(corner.Normal) != Vector3.Zero;

    /// <summary>The file's normal, or else the smoothing group's; null for a corner of a flat face.</summary>
    private Vector3? NormalOf(ObjCorner corner, int smoothing)
    {
        if (HasNormal(corner))
        {
            return Normals[corner.Normal];
        }

        return _smoothNormals.TryGetValue((corner.Position, smoothing), out var sum) ? ImportMath.Direction(sum) : null;
    }

    private Vector3[] PositionsOf(ObjElement element) =>
        Array.ConvertAll(element.Corners, corner => Positions[corner.Position]);

    private readonly record struct Vertex(int Position, int TexCoord, Vector3 Normal);
}
