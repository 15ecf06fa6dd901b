namespace RetroEngine.Raster;

/// <summary>What a <see cref="WorkItem"/> points to.</summary>
internal enum WorkKind : byte
{
    /// <summary>The data is a <see cref="Cluster"/>.</summary>
    Cluster,

    /// <summary>The data is a run of <see cref="SpriteQuad"/>.</summary>
    Sprites,

    /// <summary>The data is four <see cref="ScreenVertex"/> corners.</summary>
    Image,

    /// <summary>The data is a <see cref="BufferOperation"/>.</summary>
    Operation,
}
