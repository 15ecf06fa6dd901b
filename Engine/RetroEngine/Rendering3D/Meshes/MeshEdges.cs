using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Finds a mesh's edges, without the diagonals of its flat rectangles.</summary>
internal static class MeshEdges
{
    private const float MinCosineOfFlat = 0.9999f;

    public static Mesh? Of(MeshGeometry mesh)
    {
        var edges = new OrderedDictionary<(int From, int To), Edge>();
        for (int start = 0; start < mesh.Indices.Length; start += 3)
        {
            var (a, b, c) = (mesh.Indices[start], mesh.Indices[start + 1], mesh.Indices[start + 2]);
            Add(a, b, c);
            Add(b, c, a);
            Add(c, a, b);
        }

        int[] lines =
            [.. edges.Where(edge => !edge.Value.IsDiagonal).SelectMany(edge => new[] { edge.Key.From, edge.Key.To })];
        var vertices = new VertexArrays(mesh.Positions, mesh.Normals, mesh.TexCoords, mesh.Colors);
        return lines.Length == 0 ? null : new Mesh(PrimitiveType.Lines, vertices, lines);

        void Add(int from, int to, int opposite)
        {
            var along = mesh.Positions[to] - mesh.Positions[from];
            var second = mesh.Positions[opposite] - mesh.Positions[to];
            var third = mesh.Positions[from] - mesh.Positions[opposite];
            var normal = PortableMath.Normalize(PortableMath.Cross(along, second));
            bool isLongest =
                PortableMath.Length(along) >= Math.Max(PortableMath.Length(second), PortableMath.Length(third));

            var key = (Math.Min(from, to), Math.Max(from, to));
            bool isDiagonal = edges.TryGetValue(key, out var other)
                && (isLongest || other.IsLongest)
                && PortableMath.Dot(normal, other.Normal) > MinCosineOfFlat;
            edges[key] = new Edge(normal, isLongest, isDiagonal);
        }
    }

    /// <summary>An edge, with the normal of its last triangle and whether it is that one's longest.</summary>
    private readonly record struct Edge(Vector3 Normal, bool IsLongest, bool IsDiagonal);
}
