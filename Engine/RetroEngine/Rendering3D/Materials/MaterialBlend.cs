namespace RetroEngine;

/// <summary>How a 3D surface mixes with what is behind it.</summary>
public enum MaterialBlend
{
    /// <summary>
    /// Alpha if the colour or texture is partly clear, cut if texels are only solid or clear, else opaque.
    /// </summary>
    Auto,

    /// <summary>It hides what is behind it.</summary>
    Opaque,

    /// <summary>It is opaque where its alpha is high enough, and absent elsewhere: leaves, fences.</summary>
    Cut,

    /// <summary>It is laid over the rest by its alpha: glass.</summary>
    Alpha,

    /// <summary>It brightens what is behind it: flames, glows.</summary>
    Additive,

    /// <summary>It tints what is behind it, as far as its alpha says: stains.</summary>
    Multiply,
}
