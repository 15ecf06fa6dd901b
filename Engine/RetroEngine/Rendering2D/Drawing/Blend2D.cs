namespace RetroEngine;

/// <summary>How something drawn in 2D mixes with what lies under it.</summary>
public enum Blend2D
{
    /// <summary>It covers by its opacity.</summary>
    Mix,

    /// <summary>It brightens, as light and fire do.</summary>
    Add,

    /// <summary>It darkens, as a shadow or tinted glass does.</summary>
    Multiply,
}
