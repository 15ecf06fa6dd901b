namespace RetroEngine.Raster;

/// <summary>The switches that <see cref="GlState"/> keeps, because the renderer has no flag for them.</summary>
[Flags]
internal enum GlSwitches
{
    None = 0,
    Cull = 1 << 0,
    Scissor = 1 << 1,
    Logic = 1 << 2,
    Stipple = 1 << 3,
    ColorMaterial = 1 << 4,
    Normalize = 1 << 5,
    Rescale = 1 << 6,
    AutoNormal = 1 << 7,
    Texture1D = 1 << 8,
    Texture2D = 1 << 9,
    TexGenS = 1 << 10,
    Texturing = Texture1D | Texture2D | 15 * TexGenS,
}
