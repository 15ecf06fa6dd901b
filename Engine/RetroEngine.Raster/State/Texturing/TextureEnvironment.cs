namespace RetroEngine.Raster;

/// <summary>How the texture is applied.</summary>
/// <param name="Function">How a texel changes the colour of a pixel.</param>
/// <param name="Color">The colour that blending and combiners use.</param>
public readonly record struct TextureEnvironment(TextureFunction Function, Vector4 Color = default)
{
    /// <summary>The formula for red, green and blue when the function is to combine.</summary>
    public Combiner ColorCombiner { get; init; } = Combiner.Modulate;

    /// <summary>The formula for alpha when the function is to combine.</summary>
    public Combiner AlphaCombiner { get; init; } = Combiner.Modulate;
}
