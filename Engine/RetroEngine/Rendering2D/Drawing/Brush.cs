using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The renderer state that a run of quads shares.</summary>
internal readonly record struct Brush(Texture? Texture, BlendMode Blend, bool Smooth, bool Repeats, bool IsTurned)
{
    public bool Matches(in Brush other) => ReferenceEquals(Texture, other.Texture)
        && Blend == other.Blend && Smooth == other.Smooth && Repeats == other.Repeats && IsTurned == other.IsTurned;

    public void Apply(Renderer renderer)
    {
        renderer.Texture = Texture;
        renderer.Sampler = new Sampler(
            Smooth ? TextureFilter.Linear : TextureFilter.Nearest,
            Wrap: Repeats ? TextureWrap.Repeat : TextureWrap.ClampToEdge);

        // Multiplying takes no account of alpha, so clear texels are dropped instead.
        renderer.AlphaTest = Blend == BlendMode.Multiply ? new AlphaTest(Comparison.Greater, 0) : AlphaTest.Off;
        renderer.Blend = Blend switch
        {
            BlendMode.Additive => BlendState.Additive,
            BlendMode.Multiply => BlendState.Multiply,
            _ => BlendState.Alpha,
        };
    }
}
