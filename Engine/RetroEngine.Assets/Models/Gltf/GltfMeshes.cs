using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Turns a glTF mesh into lists of triangles, lines and points.</summary>
internal sealed class GltfMeshes(GltfAccessors accessors, GltfMaterials materials)
{
    private const int MaxMorphs = 256;

    /// <summary>A position, a normal, coordinates and a colour.</summary>
    private const long NumbersInVertex = 3 + 3 + 2 + 4;

    public ModelMesh Read(Mesh mesh, DataNode json)
    {
        int morphs = mesh.Primitives.Select(primitive => primitive.MorphTargetsCount).DefaultIfEmpty().Max();
        ContentLimits.Check(json.Location, "morph targets", morphs, MaxMorphs);
        var primitives = mesh.Primitives
            .Select(primitive => Read(primitive, morphs))
            .Where(primitive => primitive.Indices.Length > 0);
        var stated = json["extras"]?.Items("targetNames") ?? [];
        var names = Enumerable.Range(0, morphs).Select(i => i < stated.Count ? stated[i].Value : $"morph{i}");
        return new ModelMesh(mesh.Name ?? "", [.. primitives], [.. names]);
    }

    private static ModelTopology TopologyOf(PrimitiveType type) => type switch
    {
        PrimitiveType.POINTS => ModelTopology.Points,
        PrimitiveType.LINES or PrimitiveType.LINE_STRIP or PrimitiveType.LINE_LOOP => ModelTopology.Lines,
        _ => ModelTopology.Triangles,
    };

    // SharpGLTF's own lists drop degenerate triangles, and cannot follow a line strip.
    private static int[] Unroll(int[] list, PrimitiveType type)
    {
        int[] Pick(int count, Func<int, int> place) =>
            [.. Enumerable.Range(0, Math.Max(count, 0)).Select(corner => list[place(corner)])];

        // Every other triangle of a strip swaps its last two corners, so that all face the same way.
        static int InStrip(int face, int corner) => face + (face % 2 == 0 ? corner : (3 - corner) % 3);
        static int InFan(int face, int corner) => corner == 0 ? 0 : face + corner;

        return type switch
        {
            PrimitiveType.POINTS => list,
            PrimitiveType.LINES => list[..(list.Length / 2 * 2)],
            PrimitiveType.LINE_STRIP => Pick((list.Length - 1) * 2, end => (end + 1) / 2),
            PrimitiveType.LINE_LOOP => Pick(list.Length * 2, end => (end + 1) / 2 % list.Length),
            PrimitiveType.TRIANGLE_STRIP => Pick((list.Length - 2) * 3, at => InStrip(at / 3, at % 3)),
            PrimitiveType.TRIANGLE_FAN => Pick((list.Length - 2) * 3, at => InFan(at / 3, at % 3)),
            _ => list[..(list.Length / 3 * 3)],
        };
    }

    private ModelPrimitive Read(MeshPrimitive source, int morphs)
    {
        var positions = accessors.Vector3s(source.GetVertexAccessor("POSITION"));
        int vertices = positions.Length;
        if (vertices == 0)
        {
            return new ModelPrimitive(ModelTopology.Points, [], []);
        }

        int[] indices = ReadIndices(source, vertices);
        var (joints, weights) = ReadInfluences(source, vertices);
        var primitive = new ModelPrimitive(TopologyOf(source.DrawPrimitiveType), positions, indices)
        {
            Normals = Checked(accessors.Vector3s(source.GetVertexAccessor("NORMAL")), source, vertices),
            TexCoords = Checked(materials.TexCoords(source), source, vertices),
            Colors = Checked(accessors.Colors(source.GetVertexAccessor("COLOR_0")), source, vertices),
            Joints = joints,
            Weights = weights,
            Morphs = [.. Enumerable.Range(0, morphs).Select(index => ReadMorph(source, index, vertices))],
            Material = source.Material?.LogicalIndex ?? -1,
        };
        if (primitive.Topology != ModelTopology.Triangles || primitive.Normals.Length > 0)
        {
            return primitive;
        }

        accessors.Spend(indices.Length * (NumbersInVertex + (3 * morphs)));
        return primitive.WithFlatNormals();
    }

    private int[] ReadIndices(MeshPrimitive source, int vertices)
    {
        // A strip or a fan unrolls to three times its length.
        accessors.Spend((source.IndexAccessor?.Count ?? vertices) * 3L);
        var stored = source.IndexAccessor?.AsIndicesArray().Select(index => (int)index);
        int[] indices = Unroll([.. stored ?? Enumerable.Range(0, vertices)], source.DrawPrimitiveType);
        return indices.AsSpan().ContainsAnyExceptInRange(0, vertices - 1)
            ? throw accessors.Fault($"mesh {source.LogicalParent.LogicalIndex} uses a vertex that it does not have")
            : indices;
    }

    private ModelMorph ReadMorph(MeshPrimitive source, int index, int vertices)
    {
        var target = index < source.MorphTargetsCount ? source.GetMorphTargetAccessors(index) : null;
        var offsets = Checked(accessors.Vector3s(target?.GetValueOrDefault("POSITION")), source, vertices);
        var normals = Checked(accessors.Vector3s(target?.GetValueOrDefault("NORMAL")), source, vertices);
        if (offsets.Length == 0)
        {
            accessors.Spend(vertices * 3L);
            offsets = new Vector3[vertices];
        }

        return new ModelMorph(offsets, normals);
    }

    /// <summary>Scales weights to sum to 1, and clears the joint of an unused slot, which may be any number.</summary>
    private (Vector4[] Joints, Vector4[] Weights) ReadInfluences(MeshPrimitive source, int vertices)
    {
        var storedWeights = Checked(accessors.Vector4s(source.GetVertexAccessor("WEIGHTS_0")), source, vertices);
        var storedJoints = Checked(accessors.Vector4s(source.GetVertexAccessor("JOINTS_0")), source, vertices);
        if (storedJoints.Length == 0 || storedWeights.Length == 0)
        {
            return ([], []);
        }

        accessors.Spend(vertices * 8L);
        var joints = new Vector4[vertices];
        var weights = new Vector4[vertices];
        for (int i = 0; i < vertices; i++)
        {
            var stored = storedWeights[i];
            float sum = stored.X + stored.Y + stored.Z + stored.W;
            weights[i] = sum > 0 ? stored / sum : Vector4.UnitX;
            joints[i] = Vector4.AndNot(storedJoints[i], Vector4.Equals(weights[i], Vector4.Zero));
        }

        return (joints, weights);
    }

    private T[] Checked<T>(T[] values, MeshPrimitive source, int vertices) =>
        values.Length == 0 || values.Length == vertices
            ? values
            : throw accessors.Fault($"the attributes of mesh {source.LogicalParent.LogicalIndex} differ in length");
}
