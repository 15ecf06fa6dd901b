using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Meshes that are made from one mesh when they are first needed: finer ones, its flat sides and its edges.
/// </summary>
internal sealed class MeshVariants(MeshGeometry source)
{
    private const int MostNewVertices = 8192;

    private readonly Dictionary<int, MeshGeometry> _finer = [];
    private readonly (MeshGeometry Face, MeshGeometry Others)?[] _sides = new (MeshGeometry, MeshGeometry)?[7];

    public int Version { get; } = source.Version;

    /// <summary>Its edges as lines, without the diagonals of its flat rectangles; null without triangles.</summary>
    public Mesh? Edges => field ??= FindEdges();

    /// <summary>The mesh with its long edges halved until none is much longer than a length.</summary>
    public MeshGeometry Finer(float length)
    {
        int exponent = Math.Clamp(MathF.ILogB(length), -20, 40);
        if (!_finer.TryGetValue(exponent, out var finer))
        {
            finer = TrySplit(MathF.ScaleB(3, exponent)) ?? (exponent == 40 ? source : Finer(MathF.ScaleB(2, exponent)));
            _finer[exponent] = finer;
        }

        return finer;
    }

    /// <summary>The triangles that lie in a side of the bounding box and face out of it, and all the others.</summary>
    public (MeshGeometry Face, MeshGeometry Others) Side(MeshFace side) => _sides[(int)side] ??= Separate(side);

    private Mesh? FindEdges()
    {
        var edges = new OrderedDictionary<(int, int), (Vector3 Normal, bool IsLongest, bool IsDiagonal)>();
        var positions = source.Positions;
        for (int i = 0; i < source.Indices.Length; i++)
        {
            var corners = source.Indices.Slice(i - (i % 3), 3);
            var (a, b, c) = (corners[i % 3], corners[(i + 1) % 3], corners[(i + 2) % 3]);
            var (along, second, third) =
                (positions[b] - positions[a], positions[c] - positions[b], positions[a] - positions[c]);
            var normal = PortableMath.Normalize(PortableMath.Cross(along, second));
            bool isLongest =
                PortableMath.Length(along) >= Math.Max(PortableMath.Length(second), PortableMath.Length(third));
            var key = (Math.Min(a, b), Math.Max(a, b));
            bool isDiagonal = edges.TryGetValue(key, out var other) && (isLongest || other.IsLongest)
                && PortableMath.Dot(normal, other.Normal) > 0.9999f;
            edges[key] = (normal, isLongest, isDiagonal);
        }

        int[] lines = [.. edges.Where(edge => !edge.Value.IsDiagonal)
            .SelectMany(edge => new[] { edge.Key.Item1, edge.Key.Item2 })];
        return lines.Length == 0
            ? null
            : new Mesh(PrimitiveType.Lines, new(positions, source.Normals, source.TexCoords, source.Colors), lines);
    }

    private (MeshGeometry, MeshGeometry) Separate(MeshFace side)
    {
        var (axis, sign) = FlatSide.AxisOf(side);
        float level = (sign > 0 ? source.Bounds.Max : source.Bounds.Min)[axis];
        float tolerance = PortableMath.Length(source.Bounds.Size) * 1e-5f;
        List<int> face = [], others = [];
        for (int i = 0; i < source.Indices.Length; i += 3)
        {
            var corners = source.Indices.Slice(i, 3);
            var (a, b, c) = (source.Positions[corners[0]], source.Positions[corners[1]], source.Positions[corners[2]]);
            float gap = Math.Abs(a[axis] - level) + Math.Abs(b[axis] - level) + Math.Abs(c[axis] - level);
            (gap <= tolerance && PortableMath.Cross(b - a, c - a)[axis] * sign > 0 ? face : others).AddRange(corners);
        }

        return (Part(face), Part(others));
    }

    private MeshGeometry Part(List<int> indices) =>
        indices.Count == source.Indices.Length ? source
        : indices.Count == 0 ? new MeshGeometry([])
        : new MeshGeometry(
            source.Positions, CollectionsMarshal.AsSpan(indices), source.Normals, source.TexCoords, source.Colors);

    // Whether an edge is halved depends on that edge alone, so neighbours agree and leave no cracks.
    private MeshGeometry? TrySplit(float longest)
    {
        List<Vector3> positions = [.. source.Positions], normals = [.. source.Normals];
        List<Vector2> texCoords = [.. source.TexCoords];
        List<Vector4> colors = [.. source.Colors];
        List<int> indices = [];
        var middles = new Dictionary<(int, int), int>();
        for (int i = 0; i < source.Indices.Length && middles.Count < MostNewVertices; i += 3)
        {
            Split(source.Indices[i], source.Indices[i + 1], source.Indices[i + 2]);
        }

        return middles.Count >= MostNewVertices ? null
            : middles.Count == 0 ? source
            : new MeshGeometry([.. positions], [.. indices], [.. normals], [.. texCoords], [.. colors]);

        float Length(int a, int b) => PortableMath.Length(positions[a] - positions[b]);

        void Split(int a, int b, int c)
        {
            var (ab, bc, ca) = (Length(a, b), Length(b, c), Length(c, a));
            float most = Math.Max(ab, Math.Max(bc, ca));
            if (!(most > longest && float.IsFinite(most)) || middles.Count >= MostNewVertices)
            {
                indices.AddRange(a, b, c);
                return;
            }

            (a, b, c) = most == ab ? (a, b, c) : most == bc ? (b, c, a) : (c, a, b);
            int middle = Middle(Math.Min(a, b), Math.Max(a, b));
            if (positions[middle] == positions[a] || positions[middle] == positions[b])
            {
                indices.AddRange(a, b, c);
                return;
            }

            Split(a, middle, c);
            Split(middle, b, c);
        }

        int Middle(int a, int b)
        {
            if (middles.TryAdd((a, b), positions.Count))
            {
                positions.Add((positions[a] + positions[b]) / 2);
                normals.Add((normals[a] + normals[b]) / 2);
                texCoords.AddRange(texCoords.Count == 0 ? [] : [(texCoords[a] + texCoords[b]) / 2]);
                colors.AddRange(colors.Count == 0 ? [] : [(colors[a] + colors[b]) / 2]);
            }

            return middles[(a, b)];
        }
    }
}
