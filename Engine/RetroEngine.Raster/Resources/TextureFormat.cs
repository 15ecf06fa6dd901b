namespace RetroEngine.Raster;

/// <summary>The channels that a texture keeps of the RGBA bytes that it is given.</summary>
public enum TextureFormat
{
    /// <summary>All four.</summary>
    Rgba,

    /// <summary>The colour.</summary>
    Rgb,

    /// <summary>The alpha.</summary>
    Alpha,

    /// <summary>Red, as a grey.</summary>
    Luminance,

    /// <summary>Red as a grey, and the alpha.</summary>
    LuminanceAlpha,

    /// <summary>Red, as both a grey and the alpha.</summary>
    Intensity,
}
