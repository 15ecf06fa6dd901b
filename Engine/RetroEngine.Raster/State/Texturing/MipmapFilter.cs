namespace RetroEngine.Raster;

/// <summary>How mipmap levels are chosen.</summary>
public enum MipmapFilter
{
    /// <summary>Only the first level is used.</summary>
    None,

    /// <summary>The best level is used.</summary>
    Nearest,

    /// <summary>The two best levels are blended.</summary>
    Linear,
}
