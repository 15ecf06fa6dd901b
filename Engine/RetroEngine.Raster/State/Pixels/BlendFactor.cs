namespace RetroEngine.Raster;

/// <summary>What the new (source) or stored (destination) colour is multiplied by in a blend.</summary>
public enum BlendFactor
{
    /// <summary>Zero.</summary>
    Zero,

    /// <summary>One.</summary>
    One,

    /// <summary>The new colour.</summary>
    SourceColor,

    /// <summary>One minus the new colour.</summary>
    OneMinusSourceColor,

    /// <summary>The new alpha.</summary>
    SourceAlpha,

    /// <summary>One minus the new alpha.</summary>
    OneMinusSourceAlpha,

    /// <summary>The stored alpha.</summary>
    DestinationAlpha,

    /// <summary>One minus the stored alpha.</summary>
    OneMinusDestinationAlpha,

    /// <summary>The stored colour.</summary>
    DestinationColor,

    /// <summary>One minus the stored colour.</summary>
    OneMinusDestinationColor,

    /// <summary>The blend's constant colour.</summary>
    ConstantColor,

    /// <summary>One minus the constant colour.</summary>
    OneMinusConstantColor,

    /// <summary>The constant colour's alpha.</summary>
    ConstantAlpha,

    /// <summary>One minus the constant colour's alpha.</summary>
    OneMinusConstantAlpha,

    /// <summary>The lesser of the new alpha and one minus the stored alpha; one for alpha itself.</summary>
    SourceAlphaSaturate,
}
