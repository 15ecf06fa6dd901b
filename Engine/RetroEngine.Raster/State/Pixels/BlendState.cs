namespace RetroEngine.Raster;

/// <summary>How a new colour is mixed with the stored one.</summary>
/// <param name="Source">The weight of the new colour.</param>
/// <param name="Destination">The weight of the stored colour.</param>
/// <param name="Equation">How the two are joined.</param>
/// <param name="Enabled">Whether colours are mixed rather than replaced.</param>
public readonly record struct BlendState(
    BlendFactor Source,
    BlendFactor Destination,
    BlendEquation Equation = BlendEquation.Add,
    bool Enabled = true)
{
    /// <summary>The new colour replaces the stored one.</summary>
    public static BlendState Off => new(BlendFactor.One, BlendFactor.Zero, Enabled: false);

    /// <summary>The new colour is laid over the stored one by its alpha.</summary>
    public static BlendState Alpha => new(BlendFactor.SourceAlpha, BlendFactor.OneMinusSourceAlpha);

    /// <summary>The new colour, times its alpha, is added.</summary>
    public static BlendState Additive => new(BlendFactor.SourceAlpha, BlendFactor.One);

    /// <summary>The colours are multiplied.</summary>
    public static BlendState Multiply => new(BlendFactor.DestinationColor, BlendFactor.Zero);

    /// <summary>The weight of the new alpha, where it differs from the colour's.</summary>
    public BlendFactor? AlphaSource { get; init; }

    /// <summary>The weight of the stored alpha, where it differs from the colour's.</summary>
    public BlendFactor? AlphaDestination { get; init; }

    /// <summary>The colour that the constant factors use.</summary>
    public Vector4 Constant { get; init; }
}
