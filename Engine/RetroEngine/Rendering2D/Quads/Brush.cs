using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The renderer state that a run of quads shares.</summary>
internal readonly record struct Brush(Texture? Texture, BlendMode Blend, bool Smooth, bool Repeats, bool IsTurned)
{
    public bool Matches(in Brush other) => ReferenceEquals(Texture, other.Texture)
        && Blend == other.Blend && Smooth == other.Smooth && Repeats == other.Repeats && IsTurned == other.IsTurned;

    public void Apply(Renderer renderer, TextureCache textures)
    {
        bool isMultiplied = Blend == BlendMode.Multiply;
        renderer.Texture = isMultiplied && Texture is not null ? textures.Premultiplied(Texture) : Texture;
        renderer.Sampler = new Sampler(
            Smooth ? TextureFilter.Linear : TextureFilter.Nearest,
            Wrap: Repeats ? TextureWrap.Repeat : TextureWrap.ClampToEdge);
        renderer.Blend = Blend switch
        {
            BlendMode.Additive => BlendState.Additive,
            BlendMode.Multiply => FadingMultiply.Blend,
            _ => BlendState.Alpha,
        };
    }
}
