using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes one mesh of every triangle of a model at rest, with each material's colour in its vertices.</summary>
internal sealed class MergedModel
{
    private const int MaxVertices = 4_000_000;

    // Nodes share meshes, so a small file can name far more triangles than it holds.
    private const int MaxTriangles = 4_000_000;

    private readonly List<Vector3> _positions = [];
    private readonly List<Vector3> _normals = [];
    private readonly List<Vector2> _texCoords = [];
    private readonly List<Vector4> _colors = [];
    private readonly List<int> _indices = [];

    public static MeshGeometry Load(AssetContext file)
    {
        var model = ModelImporter.Import(file, file.Path);
        var merged = new MergedModel();
        List<Matrix4x4> places = [];
        foreach (var node in model.Nodes)
        {
            var local = PortableMath.Compose(node.Translation, node.Rotation, node.Scale);
            places.Add(node.Parent < 0 ? local : PortableMath.Multiply(local, places[node.Parent]));
            foreach (var part in ModelMeshes.PartsOf(model, node))
            {
                merged.Add(part, places[^1], part.Material < 0 ? Vector4.One : model.Materials[part.Material].Color);
                if (merged._positions.Count > MaxVertices || merged._indices.Count / 3 > MaxTriangles)
                {
                    throw new ContentException(
                        file.Path,
                        "as one mesh the model has over 4,000,000 vertices or triangles; instance it instead");
                }
            }
        }

        return merged.ToGeometry();
    }

    private MeshGeometry ToGeometry() =>
        new([.. _positions], [.. _indices], [.. _normals], [.. _texCoords], [.. _colors]);

    private void Add(ModelPrimitive part, in Matrix4x4 place, Vector4 tint)
    {
        bool isInsideOut = Matrices.Handedness(place) < 0;
        int first = _positions.Count;
        var corners = isInsideOut ? Enumerable.Reverse(part.Indices) : part.Indices;
        _indices.AddRange(corners.Select(index => first + index));

        // Normals go through the matrix's cofactors, which unlike its inverse exist at any scale.
        var (x, y, z) = (place.X.AsVector3(), place.Y.AsVector3(), place.Z.AsVector3());
        var acrossX = PortableMath.Cross(y, z);
        var acrossY = PortableMath.Cross(z, x);
        var acrossZ = PortableMath.Cross(x, y);
        foreach (var normal in part.Normals)
        {
            var turned = PortableMath.Normalize((acrossX * normal.X) + (acrossY * normal.Y) + (acrossZ * normal.Z));
            _normals.Add(isInsideOut ? -turned : turned);
        }

        for (int i = 0; i < part.Positions.Length; i++)
        {
            _positions.Add(PortableMath.Transform(part.Positions[i], place));
            _texCoords.Add(part.TexCoords.Length > 0 ? part.TexCoords[i] : Vector2.Zero);
            _colors.Add(part.Colors.Length > 0 ? part.Colors[i] * tint : tint);
        }
    }
}
