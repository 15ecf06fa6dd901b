namespace RetroEngine.Raster;

/// <summary>A bitwise function of the new colour s and the stored colour d.</summary>
public enum LogicOperation
{
    /// <summary>All bits 0.</summary>
    Clear,

    /// <summary>s and d.</summary>
    And,

    /// <summary>s and not d.</summary>
    AndReverse,

    /// <summary>s.</summary>
    Copy,

    /// <summary>d and not s.</summary>
    AndInverted,

    /// <summary>d.</summary>
    Keep,

    /// <summary>s xor d.</summary>
    Xor,

    /// <summary>s or d.</summary>
    Or,

    /// <summary>Not (s or d).</summary>
    Nor,

    /// <summary>Not (s xor d).</summary>
    Equivalent,

    /// <summary>Not d.</summary>
    Invert,

    /// <summary>s or not d.</summary>
    OrReverse,

    /// <summary>Not s.</summary>
    CopyInverted,

    /// <summary>d or not s.</summary>
    OrInverted,

    /// <summary>Not (s and d).</summary>
    Nand,

    /// <summary>All bits 1.</summary>
    Set,
}
