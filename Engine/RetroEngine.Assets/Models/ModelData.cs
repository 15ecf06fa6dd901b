namespace RetroEngine.Assets;

/// <summary>
/// A model in its file's own axes and units. Texture coordinates start at the image's top left, colours are sRGB,
/// front faces wind counter-clockwise, and every index in it is within range.
/// </summary>
internal sealed class ModelData
{
    /// <summary>The default scene's nodes, each after its parent.</summary>
    public List<ModelNode> Nodes { get; } = [];

    public List<ModelMesh> Meshes { get; } = [];

    public List<ModelMaterial> Materials { get; } = [];

    public List<ModelImage> Images { get; } = [];

    public List<ModelSkin> Skins { get; } = [];

    public List<ModelClip> Clips { get; } = [];

    /// <summary>What did not stop it from loading, such as a missing texture.</summary>
    public List<Fault> Warnings { get; } = [];
}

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

/// <summary>Primitives that are drawn together; each has one morph for each name.</summary>
internal sealed record ModelMesh(string Name, List<ModelPrimitive> Primitives, string[] MorphNames);

/// <summary>A decoded texture, with its path when it is a file of its own.</summary>
internal sealed record ModelImage(Image Image, string? Path);

/// <summary>
/// The nodes that a primitive's joint numbers stand for, with matrices in System.Numerics' convention.
/// </summary>
internal sealed record ModelSkin(int[] Joints, Matrix4x4[] InverseBindMatrices);
