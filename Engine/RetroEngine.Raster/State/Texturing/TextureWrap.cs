namespace RetroEngine.Raster;

/// <summary>What a texture coordinate outside 0..1 reads.</summary>
public enum TextureWrap
{
    /// <summary>The texture tiles.</summary>
    Repeat,

    /// <summary>The texture tiles, and every other tile is flipped.</summary>
    MirroredRepeat,

    /// <summary>The nearest edge texel.</summary>
    ClampToEdge,

    /// <summary>The edge, which a blending filter mixes half and half with the border colour.</summary>
    Clamp,

    /// <summary>The border colour.</summary>
    ClampToBorder,
}
