namespace RetroEngine.Raster;

/// <summary>Where an input of a texture combiner comes from.</summary>
public enum CombineSource
{
    /// <summary>The texel.</summary>
    Texture,

    /// <summary>The lit or vertex colour.</summary>
    Primary,

    /// <summary>The environment's colour.</summary>
    Constant,
}
