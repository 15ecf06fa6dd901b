namespace RetroEngine;

/// <summary>How a picture takes up a control.</summary>
public enum TextureFit
{
    /// <summary>At its own size, in the middle.</summary>
    Keep,

    /// <summary>As large as fits, with its own proportions.</summary>
    Contain,

    /// <summary>Stretched over all of it.</summary>
    Stretch,

    /// <summary>Repeated over all of it.</summary>
    Tile,
}
