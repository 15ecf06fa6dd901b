namespace RetroEngine;

/// <summary>How a texture uses its alpha.</summary>
internal enum TextureAlpha
{
    /// <summary>Every texel is solid.</summary>
    None,

    /// <summary>Each texel is solid or clear.</summary>
    CutOut,

    /// <summary>Some texels are partly clear.</summary>
    Partial,
}
