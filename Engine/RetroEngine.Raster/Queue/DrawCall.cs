namespace RetroEngine.Raster;

/// <summary>Everything that the geometry stage needs to know about one queued draw.</summary>
internal unsafe struct DrawCall
{
    public Matrix4x4 ModelView;

    /// <summary>The values of the attributes that the vertices lack.</summary>
    public InputVertex Current;

    public VertexState* State;
    public LightSet* Lights;
    public VertexAttributes Attributes;

    /// <summary>Whether each vertex names its own material, rather than all using the current one.</summary>
    public bool MaterialsVary;

    /// <summary>The pixel states of front faces, back faces, lines and points.</summary>
    public PixelStates PixelStates;

    /// <summary>A mesh's arrays, or null for the queue's own, which may move until painting starts.</summary>
    public InputVertex* Vertices;
    public uint* Primitives;
}
