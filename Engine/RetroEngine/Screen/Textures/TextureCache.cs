using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>What is worked out from a texture's texels when first needed, and kept until they change.</summary>
internal sealed class TextureCache
{
    private const uint Green = 0xFF00;

    private readonly ConditionalWeakTable<Texture, Facts> _facts = [];

    public TextureAlpha AlphaOf(Texture texture) =>
        texture.Format == TextureFormat.Rgb ? TextureAlpha.None : FactsOf(texture).Alpha ??= Classify(texture);

    /// <summary>The rasterizer's form of a normal map. In files green points up the picture, against v.</summary>
    public Texture NormalsOf(Texture map) => FactsOf(map).Normals ??= Convert(map, static texel => texel ^ Green);

    /// <summary>The normals of a picture of heights.</summary>
    public Texture SlopesOf(Texture heights) => FactsOf(heights).Slopes ??=
        Texture.NormalsFromHeights(heights.Width, heights.Height, MemoryMarshal.AsBytes(heights.Level(0)));

    /// <summary>The texture with its colours multiplied by its alpha, for <see cref="FadingMultiply"/>.</summary>
    public Texture Premultiplied(Texture texture) => AlphaOf(texture) == TextureAlpha.None
        ? texture
        : FactsOf(texture).Premultiplied ??= Convert(texture, Premultiply);

    private static uint Premultiply(uint texel) =>
        Raster.Rgba.Pack(FadingMultiply.Premultiply(Raster.Rgba.Unpack(texel)));

    private static TextureAlpha Classify(Texture texture)
    {
        var alpha = TextureAlpha.None;
        foreach (uint texel in texture.Level(0))
        {
            switch (texel >> 24)
            {
                case 0:
                    alpha = TextureAlpha.CutOut;
                    break;
                case < byte.MaxValue:
                    return TextureAlpha.Partial;
            }
        }

        return alpha;
    }

    private static Texture Convert(Texture texture, Converter<uint, uint> convert)
    {
        uint[] texels = Array.ConvertAll(texture.Level(0).ToArray(), convert);
        return new Texture(texture.Width, texture.Height, MemoryMarshal.AsBytes(texels.AsSpan()), mipmaps: true);
    }

    private Facts FactsOf(Texture texture)
    {
        var facts = _facts.GetOrCreateValue(texture);
        if (facts.Version != texture.Version)
        {
            facts.Reset(texture.Version);
        }

        return facts;
    }

    private sealed class Facts
    {
        public int Version { get; private set; }

        public TextureAlpha? Alpha { get; set; }

        public Texture? Normals { get; set; }

        public Texture? Slopes { get; set; }

        public Texture? Premultiplied { get; set; }

        public void Reset(int version)
        {
            Version = version;
            Alpha = null;
            Normals = null;
            Slopes = null;
            Premultiplied = null;
        }
    }
}
