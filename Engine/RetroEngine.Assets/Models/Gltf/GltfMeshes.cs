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
            [.. mesh.Primitives.Select(primitive => Read(primitive, morphs)).Where(primitive => primitive.Indices.Length > 0)],
            [.. Enumerable.Range(0, morphs).Select(i => i < names.Count ? names[i].Value : $"morph{i}")]);
    }

    private static IEnumerable<int> Corners(MeshPrimitive source) => source.DrawPrimitiveType switch
    {
        PrimitiveType.POINTS => source.GetPointIndices(),
        PrimitiveType.LINES or PrimitiveType.LINE_STRIP or PrimitiveType.LINE_LOOP => LineEnds(source),
        _ => source.GetTriangleIndices().SelectMany(face => (int[])[face.A, face.B, face.C]),
    };

    // SharpGLTF's own method handles only separate lines.
    private static IEnumerable<int> LineEnds(MeshPrimitive source)
    {
        int[] points = source.IndexAccessor is null
            ? [.. Enumerable.Range(0, source.GetVertexAccessor("POSITION").Count)]
            : [.. source.GetIndices().Select(index => (int)index)];
        if (source.DrawPrimitiveType == PrimitiveType.LINES || points.Length < 2)
        {
            return points[..(points.Length & ~1)];
        }

        int lines = points.Length - (source.DrawPrimitiveType == PrimitiveType.LINE_LOOP ? 0 : 1);
        return Enumerable.Range(0, lines * 2).Select(end => points[(end + 1) / 2 % points.Length]);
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
        int[] indices = [.. Corners(source)];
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

    /// <summary>Scales weights to sum to 1, and clears the joint of an unused slot, which may hold any number.</summary>
    private (Vector4[] Joints, Vector4[] Weights) Influences(Vector4[] joints, Vector4[] weights)
    {
        accessors.Spend(joints.Length * 8L);
        var shares = Array.ConvertAll(
            weights, weight => weight.X + weight.Y + weight.Z + weight.W is > 0 and var sum ? weight / sum : Vector4.UnitX);
        return ([.. joints.Select((joint, i) => Vector4.AndNot(joint, Vector4.Equals(shares[i], Vector4.Zero)))], shares);
    }
}
