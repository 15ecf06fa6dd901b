namespace RetroEngine.Raster;

/// <summary>An OpenGL texture object: loose images that make a texture only when they fit together.</summary>
internal sealed class GlTexture(bool is1D)
{
    private const int MaxLevels = 14;

    private readonly Texture?[] _images = new Texture?[MaxLevels];
    private Texture? _chain;
    private bool _chainIsStale = true;

    public GlTextureSettings Settings = new();

    public bool Is1D => is1D;

    public void Define(int level, TextureFormat format, int width, int height, ReadOnlySpan<byte> rgba)
    {
        TraceFaults.Require(level is >= 0 and < MaxLevels, "the mipmap level is out of range");
        if (width == 0 || height == 0)
        {
            _images[level] = null;
        }
        else
        {
            Arguments.RequireSize(width, height, Texture.MaxSize, "a texture");
            Arguments.RequireBytes(rgba, 4L * width * height, "the texture");
            _images[level] = Reuse(_images[level], width, height, format, mipmaps: false);
            _images[level]!.Update(rgba);
        }

        Changed(level);
    }

    public Texture ImageAt(int level) => (level is >= 0 and < MaxLevels ? _images[level] : null)
        ?? throw new ArgumentException("that level of the texture has no image yet");

    /// <summary>
    /// Notes that a level's image has changed, and remakes those below it if the texture asks for that.
    /// </summary>
    public void Changed(int level)
    {
        _chainIsStale = true;
        if (!Settings.MakesMipmaps || level != Settings.BaseLevel)
        {
            return;
        }

        for (; level + 1 < MaxLevels && _images[level] is { } image && image.Width * image.Height > 1; level++)
        {
            var half = Reuse(_images[level + 1], image.WidthOf(1), image.HeightOf(1), image.Format, mipmaps: false);
            half.BeginChange();
            TextureImages.Halve(image.Level(0), image.Width, half.Level(0), half.Width);
            _images[level + 1] = half;
        }
    }

    public void Set(Gl name, CallArguments call)
    {
        ref var sampler = ref Settings.Sampler;
        switch (name)
        {
            case Gl.TEXTURE_MIN_FILTER:
                int filter = GlTables.Minifiers[call.ScalarName(2)];
                sampler = sampler with { Filter = (TextureFilter)(filter & 1), Mipmaps = (MipmapFilter)(filter >> 1) };
                break;
            case Gl.TEXTURE_BASE_LEVEL or Gl.TEXTURE_MAX_LEVEL:
                TraceFaults.Require(call.Scalar(2) >= 0, "a mipmap level is negative");
                ref int level = ref name == Gl.TEXTURE_BASE_LEVEL ? ref Settings.BaseLevel : ref Settings.LastLevel;
                level = (int)call.Scalar(2);
                _chainIsStale = true;
                break;
            case Gl.GENERATE_MIPMAP:
                Settings.MakesMipmaps = call.Scalar(2) != 0;
                break;
            default:
                sampler = name switch
                {
                    Gl.TEXTURE_MAG_FILTER => sampler with { MagnifyFilter = GlTables.Filters[call.ScalarName(2)] },
                    Gl.TEXTURE_WRAP_S => sampler with { Wrap = GlTables.Wraps[call.ScalarName(2)] },
                    Gl.TEXTURE_WRAP_T => sampler with { WrapV = GlTables.Wraps[call.ScalarName(2)] },
                    Gl.TEXTURE_BORDER_COLOR => sampler with { Border = call.Vector(2) },
                    Gl.TEXTURE_MIN_LOD => sampler with { MinLevel = call.Scalar(2) },
                    Gl.TEXTURE_MAX_LOD => sampler with { MaxLevel = call.Scalar(2) },
                    Gl.TEXTURE_LOD_BIAS => sampler with { LevelBias = call.Scalar(2) },

                    // These matter only to kinds of texture or of filter that the renderer does not have.
                    Gl.TEXTURE_WRAP_R or Gl.TEXTURE_PRIORITY or Gl.TEXTURE_MAX_ANISOTROPY => sampler,
                    Gl.TEXTURE_COMPARE_MODE or Gl.TEXTURE_COMPARE_FUNC or Gl.DEPTH_TEXTURE_MODE => sampler,
                    _ => throw TraceFaults.NotAllowed(name),
                };
                break;
        }
    }

    public void Restore(GlTextureSettings settings)
    {
        _chainIsStale |= settings.BaseLevel != Settings.BaseLevel || settings.LastLevel != Settings.LastLevel;
        Settings = settings;
    }

    /// <summary>The texture to draw with, or null when the images are incomplete for the filter.</summary>
    public Texture? Resolve()
    {
        var first = Settings.BaseLevel < MaxLevels ? _images[Settings.BaseLevel] : null;
        if (first is null || Settings.Sampler.Mipmaps == MipmapFilter.None)
        {
            return first;
        }

        if (_chainIsStale)
        {
            _chain = Assemble(first);
            _chainIsStale = false;
        }

        return _chain;
    }

    private Texture? Assemble(Texture first)
    {
        int last = Math.Min(
            BitOperations.Log2((uint)Math.Max(first.Width, first.Height)), Settings.LastLevel - Settings.BaseLevel);
        for (int level = 0; level <= last; level++)
        {
            var image = _images.ElementAtOrDefault(Settings.BaseLevel + level);
            if (image is null || image.Format != first.Format
                || image.Width != first.WidthOf(level) || image.Height != first.HeightOf(level))
            {
                return null;
            }
        }

        if (last < 0)
        {
            return null;
        }

        var chain = Reuse(_chain, first.Width, first.Height, first.Format, mipmaps: true);
        chain.BeginChange();
        chain.LastLevel = last;
        for (int level = 0; level <= last; level++)
        {
            _images[Settings.BaseLevel + level]!.Level(0).CopyTo(chain.Level(level));
        }

        return chain;
    }

    private Texture Reuse(Texture? old, int width, int height, TextureFormat format, bool mipmaps) =>
        old is not null && old.Width == width && old.Height == height && old.Format == format
            ? old
            : new Texture(width, height, default, mipmaps, format) { Is1D = is1D };
}
