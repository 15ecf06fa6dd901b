namespace RetroEngine.Raster;

/// <summary>What happens to a stored stencil value.</summary>
public enum StencilAction
{
    /// <summary>It stays.</summary>
    Keep,

    /// <summary>It becomes 0.</summary>
    Zero,

    /// <summary>It becomes the reference value.</summary>
    Replace,

    /// <summary>It grows by one, up to 255.</summary>
    Increment,

    /// <summary>It shrinks by one, down to 0.</summary>
    Decrement,

    /// <summary>Its bits are flipped.</summary>
    Invert,

    /// <summary>It grows by one, and 255 becomes 0.</summary>
    IncrementWrap,

    /// <summary>It shrinks by one, and 0 becomes 255.</summary>
    DecrementWrap,
}
