using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Turns a glTF mesh into lists of triangles, lines and points.</summary>
internal sealed class GltfMeshes(GltfAccessors accessors, GltfMaterials materials)
{
    private const int MostMorphs = 256;

    public ModelMesh Read(Mesh mesh, DataNode json)
    {
        int morphs = mesh.Primitives.Select(primitive => primitive.MorphTargetsCount).DefaultIfEmpty().Max();
        ContentLimits.Check(json.Location, "morph targets", morphs, MostMorphs);
        var names = json["extras"]?.Items("targetNames") ?? [];
        return new ModelMesh(
            mesh.Name ?? "",
            [.. mesh.Primitives.Select(primitive => Read(primitive, morphs))
                .Where(primitive => primitive.Indices.Length > 0)],
            [.. Enumerable.Range(0, morphs).Select(i => i < names.Count ? names[i].Value : $"morph{i}")]);
    }

    // SharpGLTF's own lists drop degenerate triangles, and cannot follow a line strip.
    private static int[] Corners(MeshPrimitive source, int vertices)
    {
        int[] list = source.IndexAccessor is null
            ? [.. Enumerable.Range(0, vertices)]
            : [.. source.IndexAccessor.AsIndicesArray().Select(index => (int)index)];
        int[] Pick(int count, Func<int, int> place) =>
            [.. Enumerable.Range(0, Math.Max(count, 0)).Select(corner => list[place(corner)])];

        // Every other triangle of a strip swaps its last two corners, so that all face the same way.
        static int InStrip(int face, int corner) => face + (face % 2 == 0 ? corner : (3 - corner) % 3);

        return source.DrawPrimitiveType switch
        {
            PrimitiveType.POINTS => list,
            PrimitiveType.LINES => list[..(list.Length / 2 * 2)],
            PrimitiveType.LINE_STRIP => Pick((list.Length - 1) * 2, end => (end + 1) / 2),
            PrimitiveType.LINE_LOOP => Pick(list.Length * 2, end => (end + 1) / 2 % list.Length),
            PrimitiveType.TRIANGLE_STRIP => Pick((list.Length - 2) * 3, at => InStrip(at / 3, at % 3)),
            PrimitiveType.TRIANGLE_FAN => Pick((list.Length - 2) * 3, at => at % 3 == 0 ? 0 : (at / 3) + (at % 3)),
            _ => list[..(list.Length / 3 * 3)],
        };
    }

    private ModelPrimitive Read(MeshPrimitive source, int morphs)
    {
        var positions = accessors.Vector3s(source.GetVertexAccessor("POSITION"));
        if (positions.Length == 0)
        {
            return new ModelPrimitive(ModelTopology.Points, [], []);
        }

        T[] Checked<T>(T[] values) => values.Length == 0 || values.Length == positions.Length
            ? values
            : throw accessors.Fault($"the attributes of mesh {source.LogicalParent.LogicalIndex} differ in length");

        ModelMorph Morph(int index)
        {
            var target = index < source.MorphTargetsCount ? source.GetMorphTargetAccessors(index) : null;
            var offsets = Checked(accessors.Vector3s(target?.GetValueOrDefault("POSITION")));
            accessors.Spend(offsets.Length == 0 ? positions.Length * 3L : 0);
            var normals = Checked(accessors.Vector3s(target?.GetValueOrDefault("NORMAL")));
            return new ModelMorph(offsets.Length == 0 ? new Vector3[positions.Length] : offsets, normals);
        }

        accessors.Spend((source.IndexAccessor?.Count ?? positions.Length) * 3L);
        int[] indices = Corners(source, positions.Length);
        if (indices.AsSpan().ContainsAnyExceptInRange(0, positions.Length - 1))
        {
            throw accessors.Fault($"mesh {source.LogicalParent.LogicalIndex} uses a vertex that it does not have");
        }

        var topology = source.DrawPrimitiveType switch
        {
            PrimitiveType.POINTS => ModelTopology.Points,
            PrimitiveType.LINES or PrimitiveType.LINE_STRIP or PrimitiveType.LINE_LOOP => ModelTopology.Lines,
            _ => ModelTopology.Triangles,
        };
        var weights = Checked(accessors.Vector4s(source.GetVertexAccessor("WEIGHTS_0")));
        var joints = Checked(accessors.Vector4s(source.GetVertexAccessor("JOINTS_0")));
        (joints, weights) = joints.Length == weights.Length ? Influences(joints, weights) : ([], []);
        var primitive = new ModelPrimitive(topology, positions, indices)
        {
            Normals = Checked(accessors.Vector3s(source.GetVertexAccessor("NORMAL"))),
            TexCoords = Checked(materials.TexCoords(source)),
            Colors = Checked(accessors.Colors(source.GetVertexAccessor("COLOR_0"))),
            Joints = joints,
            Weights = weights,
            Morphs = [.. Enumerable.Range(0, morphs).Select(Morph)],
            Material = source.Material?.LogicalIndex ?? -1,
        };
        if (topology != ModelTopology.Triangles || primitive.Normals.Length > 0)
        {
            return primitive;
        }

        accessors.Spend(indices.Length * (12L + (3 * morphs)));
        return primitive.WithFlatNormals();
    }

    /// <summary>
    /// Scales weights to sum to 1, and clears the joint of an unused slot, which may hold any number.
    /// </summary>
    private (Vector4[] Joints, Vector4[] Weights) Influences(Vector4[] joints, Vector4[] weights)
    {
        accessors.Spend(joints.Length * 8L);
        var shares = Array.ConvertAll(
            weights, weight =>
                weight.X + weight.Y + weight.Z + weight.W is > 0 and var sum ? weight / sum : Vector4.UnitX);
        return ([.. joints.Select((joint, i) => Vector4.AndNot(joint, Vector4.Equals(shares[i], Vector4.Zero)))],
            shares);
    }
}
