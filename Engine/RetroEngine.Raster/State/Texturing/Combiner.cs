namespace RetroEngine.Raster;

/// <summary>A small formula for the colour or the alpha of a textured pixel.</summary>
/// <param name="Function">The formula.</param>
/// <param name="A">Its first input.</param>
/// <param name="B">Its second input.</param>
/// <param name="C">Its third input.</param>
/// <param name="Scale">A factor on the result: 1, 2 or 4.</param>
public readonly record struct Combiner(
    CombineFunction Function,
    CombineInput A,
    CombineInput B,
    CombineInput C = default,
    float Scale = 1)
{
    /// <summary>The texel times the lit or vertex colour.</summary>
    public static Combiner Modulate => new(
        CombineFunction.Modulate,
        new CombineInput(CombineSource.Texture),
        new CombineInput(CombineSource.Primary),
        new CombineInput(CombineSource.Constant, Alpha: true));
}
