namespace RetroEngine;

/// <summary>How the texels of a 3D surface are blended.</summary>
public enum MaterialFilter
{
    /// <summary>As the look says.</summary>
    Auto,

    /// <summary>Sharp squares.</summary>
    Nearest,

    /// <summary>A blend of four texels.</summary>
    Linear,

    /// <summary>A blend of four texels in each of two mipmaps.</summary>
    Trilinear,

    /// <summary>A blend of three texels, as on the Nintendo 64.</summary>
    ThreePoint,
}
