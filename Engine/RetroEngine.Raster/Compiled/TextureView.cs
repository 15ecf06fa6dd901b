using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>A texture with its sampler, as the pixel stages read it.</summary>
internal unsafe struct TextureView
{
    public uint* Texels;

    /// <summary>The entries of a <see cref="FilterTable"/>, or null when single texels are enough.</summary>
    public ulong* Entries;

    /// <summary>Where the levels lie among the entries, or among the texels when there are no entries.</summary>
    public LevelTable* Levels;

    public int Width;
    public int Height;

    /// <summary>The height as the level of detail counts it: none for a 1D texture.</summary>
    public float DetailHeight;

    public TextureWrap WrapU;
    public TextureWrap WrapV;
    public MipmapFilter Mipmaps;
    public float LastLevel;
    public float LevelBias;
    public float MinLevel;
    public float MaxLevel;
    public bool MinifiesNearest;
    public bool MagnifiesNearest;
    public bool ThreePoint;

    /// <summary>Whether the size of a pixel on the texture changes what is read.</summary>
    public bool NeedsDetail;

    /// <summary>Points into a texture, which the queue must already hold as in use.</summary>
    [MethodImpl(Compile.Hot)]
    public void Set(Texture texture, in Sampler sampler)
    {
        var magnify = sampler.MagnifyFilter ?? sampler.Filter;
        Texels = Pinned.Address(texture.Texels);
        Width = texture.Width;
        Height = texture.Height;
        DetailHeight = texture.Is1D ? 0 : Height;
        WrapU = sampler.Wrap;
        WrapV = texture.WrapV(sampler);
        Mipmaps = texture.Levels > 1 ? sampler.Mipmaps : MipmapFilter.None;
        LastLevel = texture.LastLevel;
        LevelBias = sampler.LevelBias;
        MinLevel = sampler.MinLevel;
        MaxLevel = sampler.MaxLevel;
        MinifiesNearest = sampler.Filter == TextureFilter.Nearest;
        MagnifiesNearest = magnify == TextureFilter.Nearest;
        ThreePoint = sampler.Filter == TextureFilter.ThreePoint || magnify == TextureFilter.ThreePoint;
        NeedsDetail = Mipmaps != MipmapFilter.None || MinifiesNearest != MagnifiesNearest;

        bool bordered = WrapU == TextureWrap.ClampToBorder || WrapV == TextureWrap.ClampToBorder;
        var table = MinifiesNearest && MagnifiesNearest && !bordered ? null : texture.FilterTableFor(sampler);
        Entries = table is null ? null : Pinned.Address(table.Entries);
        Levels = Pinned.Address(table?.Levels ?? texture.NearestLevels);
    }
}
