namespace RetroEngine.Raster;

/// <summary>The plain form of the texture, filter and combine stages, for one pixel.</summary>
internal readonly struct ReferenceTexture(Texture texture, Sampler sampler)
{
    public static Vector4 Apply(in TextureEnvironment environment, TextureFormat format, Vector4 color, Vector4 texel)
    {
        bool hasAlpha = format is not (TextureFormat.Rgb or TextureFormat.Luminance);
        bool intensity = format == TextureFormat.Intensity;
        var blended = color * (Vector4.One - texel) + environment.Color * texel;
        var (rgb, alpha) = environment.Function switch
        {
            TextureFunction.Replace => (texel, hasAlpha ? texel.W : color.W),
            TextureFunction.Decal when format is not (TextureFormat.Rgb or TextureFormat.Rgba) => (color, color.W),
            TextureFunction.Decal => (PortableMath.Lerp(color, texel, texel.W), color.W),
            TextureFunction.Blend => (blended, intensity ? blended.W : color.W * texel.W),
            TextureFunction.Add => (color + texel, intensity ? color.W + texel.W : color.W * texel.W),
            _ => (color * texel, color.W * texel.W),
        };
        return Vector4.Min((format == TextureFormat.Alpha ? color : rgb) with { W = alpha }, Vector4.One);
    }

    public Vector4 Sample(Vector2 at, Vector2 stepX, Vector2 stepY)
    {
        var size = new Vector2(texture.Width, texture.Height);
        float squared = Math.Max(
            PortableMath.Dot(stepX * size, stepX * size),
            PortableMath.Dot(stepY * size, stepY * size));

        // The logarithm runs straight between powers of two, which OpenGL allows.
        int twos = float.ILogB(Math.Max(squared, 1e-30f));
        float detail = (twos + float.ScaleB(squared, -twos) - 1) / 2 + sampler.LevelBias;
        detail = Math.Clamp(detail, sampler.MinLevel, sampler.MaxLevel);
        if (detail <= 0)
        {
            return Filter(at, 0, sampler.MagnifyFilter ?? sampler.Filter);
        }

        detail = sampler.Mipmaps == MipmapFilter.None ? 0 : Math.Min(detail, texture.LastLevel);
        return sampler.Mipmaps == MipmapFilter.Linear
            ? PortableMath.Lerp(
                Filter(at, (int)detail, sampler.Filter),
                Filter(at, (int)MathF.Ceiling(detail), sampler.Filter),
                detail % 1)
            : Filter(at, (int)(detail + 0.5f), sampler.Filter);
    }

    private static float Fold(float at, TextureWrap wrap) => wrap switch
    {
        TextureWrap.Clamp => Math.Clamp(at, 0, 1),
        TextureWrap.MirroredRepeat => 1 - Math.Abs(Math.Abs(at) % 2 - 1),
        _ => at,
    };

    /// <summary>The texel that an index reads, or -1 for the border.</summary>
    private static int Wrap(int index, int count, TextureWrap wrap, TextureFilter filter) => wrap switch
    {
        TextureWrap.Repeat => (index % count + count) % count,
        TextureWrap.ClampToEdge or TextureWrap.MirroredRepeat => Math.Clamp(index, 0, count - 1),
        TextureWrap.Clamp when filter == TextureFilter.Nearest => Math.Clamp(index, 0, count - 1),
        _ => index >= 0 && index < count ? index : -1,
    };

    private Vector4 Filter(Vector2 at, int level, TextureFilter filter)
    {
        at = new Vector2(Fold(at.X, sampler.Wrap), Fold(at.Y, texture.WrapV(sampler)));
        var size = new Vector2(texture.WidthOf(level), texture.HeightOf(level));
        at = at * size - new Vector2(filter == TextureFilter.Nearest ? 0 : 0.5f);
        int x = (int)MathF.Floor(at.X), y = (int)MathF.Floor(at.Y);
        float across = at.X - x, up = at.Y - y;
        var first = Texel(x, y, level, filter);
        var beside = Texel(x + 1, y, level, filter);
        var above = Texel(x, y + 1, level, filter);
        var far = Texel(x + 1, y + 1, level, filter);
        return filter switch
        {
            TextureFilter.Nearest => first,
            TextureFilter.Linear =>
                PortableMath.Lerp(PortableMath.Lerp(first, beside, across), PortableMath.Lerp(above, far, across), up),
            _ when across + up < 1 => first + (beside - first) * across + (above - first) * up,
            _ => far + (above - far) * (1 - across) + (beside - far) * (1 - up),
        };
    }

    private Vector4 Texel(int x, int y, int level, TextureFilter filter)
    {
        x = Wrap(x, texture.WidthOf(level), sampler.Wrap, filter);
        y = Wrap(y, texture.HeightOf(level), texture.WrapV(sampler), filter);
        return Rgba.Unpack(
            x < 0 || y < 0
                ? texture.Expand(Rgba.Pack(sampler.Border))
                : texture.Level(level)[y * texture.WidthOf(level) + x]);
    }
}
