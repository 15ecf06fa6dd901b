namespace RetroEngine.Raster;

/// <summary>How texels of one mipmap level are combined.</summary>
public enum TextureFilter
{
    /// <summary>The nearest texel.</summary>
    Nearest,

    /// <summary>A blend of the four nearest texels.</summary>
    Linear,

    /// <summary>A blend of the three nearest texels, as on the Nintendo 64.</summary>
    ThreePoint,
}
