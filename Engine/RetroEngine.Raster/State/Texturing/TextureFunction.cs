namespace RetroEngine.Raster;

/// <summary>How a texel changes the colour of a pixel.</summary>
public enum TextureFunction
{
    /// <summary>They are multiplied.</summary>
    Modulate,

    /// <summary>The texel takes its place.</summary>
    Replace,

    /// <summary>The texel is laid over it by the texel's alpha.</summary>
    Decal,

    /// <summary>The texel's colour blends it towards the environment's colour.</summary>
    Blend,

    /// <summary>Colours are added and alphas multiplied.</summary>
    Add,

    /// <summary>The environment's two combiners decide.</summary>
    Combine,
}
