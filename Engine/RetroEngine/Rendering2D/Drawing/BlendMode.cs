namespace RetroEngine;

/// <summary>How a sprite, a shape or a particle mixes with what is behind it.</summary>
public enum BlendMode
{
    /// <summary>It covers by its opacity.</summary>
    Alpha,

    /// <summary>It brightens, as light and fire do.</summary>
    Additive,

    /// <summary>It darkens as far as its opacity says, as a shadow or tinted glass does.</summary>
    Multiply,
}
