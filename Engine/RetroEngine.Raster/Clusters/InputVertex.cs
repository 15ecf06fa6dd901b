namespace RetroEngine.Raster;

/// <summary>A vertex as it was submitted: four groups of four words, which fill one cache line.</summary>
internal record struct InputVertex
{
    public Vector4 Position;
    public Vector3 Normal;

    /// <summary>An index into the queue's materials, for immediate vertices.</summary>
    public int Material;

    public Vector4 Color;
    public Vector4 TexCoord;

    public static InputVertex Default =>
        new() { Position = Vector4.UnitW, Normal = Vector3.UnitZ, Color = Vector4.One, TexCoord = Vector4.UnitW };
}
