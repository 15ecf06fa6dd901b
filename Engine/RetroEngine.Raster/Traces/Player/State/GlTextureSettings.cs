namespace RetroEngine.Raster;

/// <summary>The parameters of a texture object, which the attribute stack saves.</summary>
internal struct GlTextureSettings()
{
    public Sampler Sampler = new(TextureFilter.Nearest, MipmapFilter.Linear)
    {
        MagnifyFilter = TextureFilter.Linear,
        WrapV = TextureWrap.Repeat,
    };

    public int BaseLevel;
    public int LastLevel = 1000;
    public bool MakesMipmaps;
}
