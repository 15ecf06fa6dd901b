namespace RetroEngine.Raster;

/// <summary>What a texture combiner makes of its inputs a, b and c.</summary>
public enum CombineFunction
{
    /// <summary>a * b.</summary>
    Modulate,

    /// <summary>a.</summary>
    Replace,

    /// <summary>a + b.</summary>
    Add,

    /// <summary>a + b - 0.5.</summary>
    AddSigned,

    /// <summary>a * c + b * (1 - c).</summary>
    Interpolate,

    /// <summary>a - b.</summary>
    Subtract,

    /// <summary>The dot product of a and b as vectors of -1..1, in red, green and blue.</summary>
    Dot3,

    /// <summary>The same dot product, in alpha too.</summary>
    Dot3WithAlpha,
}
