namespace RetroEngine.Raster;

/// <summary>How a texture is read.</summary>
/// <param name="Filter">The filter where texels are smaller than pixels, and by default where larger.</param>
/// <param name="Mipmaps">How levels are chosen, if the texture has them.</param>
/// <param name="Wrap">The wrap along u, and by default along v.</param>
public readonly record struct Sampler(
    TextureFilter Filter,
    MipmapFilter Mipmaps = MipmapFilter.None,
    TextureWrap Wrap = TextureWrap.Repeat)
{
    /// <summary>Sharp, repeating texels.</summary>
    public static Sampler Nearest => new(TextureFilter.Nearest);

    /// <summary>Blended, repeating texels of the first level.</summary>
    public static Sampler Bilinear => new(TextureFilter.Linear);

    /// <summary>Blended, repeating texels of the two best levels.</summary>
    public static Sampler Trilinear => new(TextureFilter.Linear, MipmapFilter.Linear);

    /// <summary>The filter where texels are larger than pixels, if it differs.</summary>
    public TextureFilter? MagnifyFilter { get; init; }

    /// <summary>The wrap along v, if it differs.</summary>
    public TextureWrap? WrapV { get; init; }

    /// <summary>The colour outside the texture, for the wraps that use one.</summary>
    public Vector4 Border { get; init; }

    /// <summary>A shift of the mipmap level; positive values blur.</summary>
    public float LevelBias { get; init; }

    /// <summary>The least level of detail.</summary>
    public float MinLevel { get; init; } = -1000;

    /// <summary>The greatest level of detail.</summary>
    public float MaxLevel { get; init; } = 1000;
}
