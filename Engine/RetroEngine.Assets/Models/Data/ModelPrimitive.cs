namespace RetroEngine.Assets;

/// <summary>What a primitive's indices list: three for each triangle, two for each line, or points.</summary>
internal enum ModelTopology
{
    Triangles,
    Lines,
    Points,
}

/// <summary>Indexed vertices of one material. Each array is empty or has an item for each position.</summary>
internal sealed record ModelPrimitive(ModelTopology Topology, Vector3[] Positions, int[] Indices)
{
    /// <summary>Never empty for triangles.</summary>
    public Vector3[] Normals { get; init; } = [];

    public Vector2[] TexCoords { get; init; } = [];

    public Vector4[] Colors { get; init; } = [];

    /// <summary>Four indices into the skin's joints for each vertex, as whole numbers.</summary>
    public Vector4[] Joints { get; init; } = [];

    /// <summary>The share of each of those joints; they sum to 1.</summary>
    public Vector4[] Weights { get; init; } = [];

    public ModelMorph[] Morphs { get; init; } = [];

    /// <summary>An index into the model's materials, or -1 for plain white.</summary>
    public int Material { get; init; } = -1;

    /// <summary>Gives each triangle vertices of its own, which all have the normal of its face.</summary>
    public ModelPrimitive WithFlatNormals()
    {
        T[] Spread<T>(T[] values) => values.Length == 0 ? [] : Array.ConvertAll(Indices, index => values[index]);

        var positions = Spread(Positions);
        var normals = new Vector3[positions.Length];
        for (int i = 0; i < positions.Length; i += 3)
        {
            normals.AsSpan(i, 3).Fill(ImportMath.Direction(ImportMath.AreaNormal(positions.AsSpan(i, 3))));
        }

        return this with
        {
            Positions = positions,
            Indices = [.. Enumerable.Range(0, positions.Length)],
            Normals = normals,
            TexCoords = Spread(TexCoords),
            Colors = Spread(Colors),
            Joints = Spread(Joints),
            Weights = Spread(Weights),
            Morphs = Array.ConvertAll(Morphs, morph => new ModelMorph(Spread(morph.Positions), [])),
        };
    }
}
