using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// What is worked out from a texture's texels when a material first uses it, kept for as long as the texture.
/// </summary>
internal sealed class TextureCache
{
    private const uint Green = 0xFF00;

    private readonly ConditionalWeakTable<Texture, Facts> _facts = [];

    /// <summary>The cheapest blend that shows a texture's alpha.</summary>
    public MaterialBlend BlendOf(Texture texture) =>
        texture.Format == TextureFormat.Rgb ? MaterialBlend.Opaque : FactsOf(texture).Blend ??= Classify(texture);

    /// <summary>The rasterizer's form of a material's bumps, if it has any.</summary>
    public BumpMap? BumpOf(in Material material)
    {
        var normals = material switch
        {
            { NormalMap.Value: var map } => FactsOf(map).Flipped ??= FlipGreen(map),
            { Bump.Value: var heights } => FactsOf(heights).Slopes ??=
                Texture.NormalsFromHeights(heights.Width, heights.Height, MemoryMarshal.AsBytes(heights.Level(0))),
            _ => null,
        };
        return normals is null ? null : new BumpMap(normals, material.BumpStrength);
    }

    private static MaterialBlend Classify(Texture texture)
    {
        var blend = MaterialBlend.Opaque;
        foreach (uint texel in texture.Level(0))
        {
            switch (texel >> 24)
            {
                case 0:
                    blend = MaterialBlend.Cut;
                    break;
                case < 255:
                    return MaterialBlend.Alpha;
            }
        }

        return blend;
    }

    // In files green points up the picture, which is against v.
    private static Texture FlipGreen(Texture map)
    {
        uint[] texels = [.. map.Level(0).ToArray().Select(texel => texel ^ Green)];
        return new Texture(map.Width, map.Height, MemoryMarshal.AsBytes(texels.AsSpan()), mipmaps: true);
    }

    private Facts FactsOf(Texture texture)
    {
        var facts = _facts.GetOrCreateValue(texture);
        if (facts.Version != texture.Version)
        {
            (facts.Version, facts.Blend, facts.Flipped, facts.Slopes) = (texture.Version, null, null, null);
        }

        return facts;
    }

    private sealed class Facts
    {
        public int Version { get; set; }

        public MaterialBlend? Blend { get; set; }

        public Texture? Flipped { get; set; }

        public Texture? Slopes { get; set; }
    }
}
