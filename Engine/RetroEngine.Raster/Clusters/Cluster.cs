namespace RetroEngine.Raster;

/// <summary>
/// A run of primitives of one kind with their own few vertices: the unit that is culled, transformed and lit. Each
/// primitive is one word, with three one-byte vertex numbers and a byte of <see cref="PrimitiveFlags"/>.
/// </summary>
internal struct Cluster
{
    public const int MaxVertices = 256;
    public const int MaxPrimitives = 512;

    public int FirstVertex;
    public int VertexCount;
    public int FirstPrimitive;
    public int PrimitiveCount;
    public PrimitiveKind Kind;

    /// <summary>Whether the box is known, which it is for meshes whose positions are ordinary points.</summary>
    public bool HasBounds;

    public Vector3 Center;
    public Vector3 Extent;
}
