namespace RetroEngine.Assets;

/// <summary>A node relative to its parent; -1 stands for no parent, mesh or skin. Names may repeat.</summary>
internal sealed record ModelNode(string Name, int Parent = -1)
{
    public Vector3 Translation { get; init; }

    public Quaternion Rotation { get; init; } = Quaternion.Identity;

    public Vector3 Scale { get; init; } = Vector3.One;

    public int Mesh { get; init; } = -1;

    public int Skin { get; init; } = -1;

    /// <summary>The resting weight of each of the mesh's morphs.</summary>
    public float[] MorphWeights { get; init; } = [];
}
