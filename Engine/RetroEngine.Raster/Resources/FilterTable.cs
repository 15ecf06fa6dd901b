using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// A texture arranged so that one 16-byte read holds the four texels around any point. Each entry pairs a texel with
/// the one in the next row, as the signed bytes r0 r1 b0 b1 g0 g1 a0 a1, and a margin holds what the wraps would read.
/// Entry (x, y) holds texels (x - 1, y - 1) and (x - 1, y).
/// </summary>
internal sealed class FilterTable
{
    private int _version;

    public FilterTable(Texture texture, (TextureWrap U, TextureWrap V, uint Border) edges)
    {
        Edges = edges;
        int count = 0;
        for (int level = 0; level < texture.Levels; level++)
        {
            int pitch = texture.WidthOf(level) + 3;
            Levels[0].Set(texture, level, pitch, count);
            count += pitch * (texture.HeightOf(level) + 2);
        }

        Entries = Pinned.Allocate<ulong>(count);
        _version = texture.Version - 1;
        Refresh(texture);
    }

    public (TextureWrap U, TextureWrap V, uint Border) Edges { get; }

    public ulong[] Entries { get; }

    public LevelTable[] Levels { get; } = GC.AllocateArray<LevelTable>(1, pinned: true);

    [MethodImpl(Compile.Inline)]
    public static (TextureWrap U, TextureWrap V, uint Border) EdgesOf(in Sampler sampler, Texture texture)
    {
        var u = Margin(sampler.Wrap);
        var v = Margin(texture.WrapV(sampler));
        bool bordered = u == TextureWrap.ClampToBorder || v == TextureWrap.ClampToBorder;
        return (u, v, bordered ? texture.Expand(Rgba.Pack(sampler.Border)) : 0);
    }

    [MethodImpl(Compile.Inline)]
    public void Refresh(Texture texture)
    {
        if (_version != texture.Version)
        {
            Fill(texture);
        }
    }

    private static TextureWrap Margin(TextureWrap wrap) => wrap switch
    {
        TextureWrap.Repeat => wrap,
        TextureWrap.Clamp or TextureWrap.ClampToBorder => TextureWrap.ClampToBorder,
        _ => TextureWrap.ClampToEdge,
    };

    /// <summary>The texel that an index reads, or -1 for the border.</summary>
    private static int Wrap(int index, int count, TextureWrap wrap) => wrap switch
    {
        _ when (uint)index < (uint)count => index,
        TextureWrap.Repeat => (index + count) % count,
        TextureWrap.ClampToEdge => Math.Clamp(index, 0, count - 1),
        _ => -1,
    };

    [MethodImpl(Compile.Inline)]
    private static ulong Spread(uint texel) => texel & 0x00FF00FF | (ulong)(texel & 0xFF00FF00) << 24;

    [MethodImpl(Compile.Stage)]
    private void Fill(Texture texture)
    {
        _version = texture.Version;
        int next = 0;
        for (int level = 0; level < texture.Levels; level++)
        {
            int width = texture.WidthOf(level);
            int height = texture.HeightOf(level);
            var texels = texture.Level(level);
            for (int y = 0; y < height + 2; y++)
            {
                int first = Wrap(y - 1, height, Edges.V);
                int second = Wrap(y, height, Edges.V);
                for (int x = 0; x < width + 3; x++)
                {
                    int column = (uint)(x - 1) < (uint)width ? x - 1 : Wrap(x - 1, width, Edges.U);
                    uint a = (column | first) < 0 ? Edges.Border : texels[first * width + column];
                    uint b = (column | second) < 0 ? Edges.Border : texels[second * width + column];
                    Entries[next++] = (Spread(a) | Spread(b) << 8) ^ 0x8080808080808080;
                }
            }
        }
    }
}
