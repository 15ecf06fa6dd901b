using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>A picture of any size to draw with. Its first row is at v = 0.</summary>
public sealed class Texture : RenderResource
{
    /// <summary>The greatest width or height.</summary>
    public const int MaxSize = 8192;

    private const int MaxFilterTables = 4;

    private readonly int[] _levelStarts;
    private readonly List<FilterTable> _filterTables = [];

    /// <summary>Makes a texture from RGBA bytes, or of transparent black when there are none.</summary>
    /// <exception cref="ArgumentException">A side is under 1 or too long, or there are too few bytes.</exception>
    public Texture(
        int width,
        int height,
        ReadOnlySpan<byte> rgba = default,
        bool mipmaps = false,
        TextureFormat format = TextureFormat.Rgba)
    {
        Arguments.RequireSize(width, height, MaxSize, "a texture");
        Width = width;
        Height = height;
        Format = format;
        Levels = mipmaps ? BitOperations.Log2((uint)Math.Max(width, height)) + 1 : 1;
        LastLevel = Levels - 1;
        _levelStarts = new int[Levels + 1];
        for (int level = 0; level < Levels; level++)
        {
            _levelStarts[level + 1] = _levelStarts[level] + WidthOf(level) * HeightOf(level);
        }

        Texels = Pinned.Allocate<uint>(_levelStarts[Levels]);
        NearestLevels = LevelTable.ForTexels(this);
        if (rgba.IsEmpty)
        {
            Array.Fill(Texels, Expand(0));
        }
        else
        {
            Update(rgba);
        }
    }

    /// <summary>The width in texels.</summary>
    public int Width { get; }

    /// <summary>The height in texels.</summary>
    public int Height { get; }

    /// <summary>The number of mipmap levels, each half the size of the one before.</summary>
    public int Levels { get; }

    /// <summary>The channels that are kept.</summary>
    public TextureFormat Format { get; }

    /// <summary>Every level, expanded to the RGBA that multiplies a colour as the format should.</summary>
    internal uint[] Texels { get; }

    internal LevelTable[] NearestLevels { get; }

    internal bool Is1D { get; init; }

    /// <summary>The smallest level that is used.</summary>
    internal int LastLevel { get; set; }

    /// <summary>Makes a texture of one row that depends on u alone, such as a colour ramp.</summary>
    public static Texture Create1D(int width, ReadOnlySpan<byte> rgba, bool mipmaps = false) =>
        new(width, 1, rgba, mipmaps) { Is1D = true };

    /// <summary>Makes a normal map for <see cref="BumpMap"/> from a tiling picture in which white is high.</summary>
    /// <param name="width">The picture's width.</param>
    /// <param name="height">The picture's height.</param>
    /// <param name="rgba">The picture.</param>
    /// <param name="depth">How far white stands above black, in texels.</param>
    public static Texture NormalsFromHeights(int width, int height, ReadOnlySpan<byte> rgba, float depth = 4)
    {
        Arguments.RequireSize(width, height, MaxSize, "a texture");
        Arguments.RequireBytes(rgba, 4L * width * height, "the height map");
        return new Texture(width, height, TextureImages.Normals(width, height, rgba, depth), mipmaps: true);
    }

    /// <summary>Replaces every texel, and remakes the mipmaps.</summary>
    public void Update(ReadOnlySpan<byte> rgba) => Update(new PixelRect(0, 0, Width, Height), rgba);

    /// <summary>Replaces some texels, and remakes the mipmaps; throws if the area does not fit.</summary>
    public void Update(PixelRect area, ReadOnlySpan<byte> rgba)
    {
        UpdateLevel(0, area, rgba);
        MakeMipmaps();
    }

    /// <summary>Replaces texels of one mipmap level, leaving the other levels as they are.</summary>
    public void UpdateLevel(int level, PixelRect area, ReadOnlySpan<byte> rgba)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)level, (uint)Levels, nameof(level));
        Arguments.RequireInside(area, WidthOf(level), HeightOf(level), "texture");
        Arguments.RequireBytes(rgba, 4L * area.Width * area.Height, "the texture");
        BeginChange();
        var texels = MemoryMarshal.Cast<byte, uint>(rgba);
        for (int row = 0; row < area.Height; row++)
        {
            StoreRow(level, area.X, area.Y + row, texels.Slice(row * area.Width, area.Width));
        }
    }

    /// <summary>Copies part of a framebuffer to the texels from (x, y) on, and remakes the mipmaps.</summary>
    /// <param name="source">The framebuffer.</param>
    /// <param name="area">The pixels to copy; those outside the framebuffer are left out.</param>
    /// <param name="x">The first column to change.</param>
    /// <param name="y">The first row to change.</param>
    /// <param name="topRowFirst">Whether the top row goes first, as in an image file, or the bottom row.</param>
    public void CopyFrom(Framebuffer source, PixelRect area, int x = 0, int y = 0, bool topRowFirst = true)
    {
        ArgumentNullException.ThrowIfNull(source);
        Arguments.RequireInside(area with { X = x, Y = y }, Width, Height, "texture");
        BeginChange();
        var inside = area.Intersect(source.Bounds);
        for (int row = inside.Y; row < inside.Y + inside.Height; row++)
        {
            int to = topRowFirst ? area.Height - 1 - (row - area.Y) : row - area.Y;
            var pixels = source.StoredRow(row).Slice(inside.X, inside.Width);
            StoreRow(0, x + inside.X - area.X, y + to, pixels);
        }

        MakeMipmaps();
    }

    internal TextureWrap WrapV(in Sampler sampler) => Is1D ? TextureWrap.Repeat : sampler.WrapV ?? sampler.Wrap;

    internal int WidthOf(int level) => Math.Max(1, Width >> level);

    internal int HeightOf(int level) => Math.Max(1, Height >> level);

    internal int StartOf(int level) => _levelStarts[level];

    internal Span<uint> Level(int level) => Texels.AsSpan(StartOf(level), WidthOf(level) * HeightOf(level));

    internal uint Expand(uint rgba)
    {
        const uint Opaque = 0xFF000000;
        uint gray = (rgba & 255) * 0x010101;
        return Format switch
        {
            TextureFormat.Rgb => rgba | Opaque,
            TextureFormat.Alpha => rgba | ~Opaque,
            TextureFormat.Luminance => gray | Opaque,
            TextureFormat.LuminanceAlpha => gray | (rgba & Opaque),
            TextureFormat.Intensity => gray | (rgba << 24),
            _ => rgba,
        };
    }

    /// <summary>The up-to-date texels for blending filters, with the edges that a sampler's wraps call for.</summary>
    [MethodImpl(Compile.Hot)]
    internal FilterTable FilterTableFor(in Sampler sampler)
    {
        var edges = FilterTable.EdgesOf(sampler, this);
        foreach (var known in CollectionsMarshal.AsSpan(_filterTables))
        {
            if (known.Edges == edges)
            {
                known.Refresh(this);
                return known;
            }
        }

        var table = new FilterTable(this, edges);
        _filterTables.Add(table);
        return table;
    }

    /// <summary>Drops the oldest filter tables, now that no queued work points into them.</summary>
    internal override void Release()
    {
        base.Release();
        if (_filterTables.Count > MaxFilterTables)
        {
            _filterTables.RemoveRange(0, _filterTables.Count - MaxFilterTables);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void StoreRow(int level, int x, int y, ReadOnlySpan<uint> rgba)
    {
        var row = Level(level).Slice(y * WidthOf(level) + x, rgba.Length);
        rgba.CopyTo(row);
        if (Format != TextureFormat.Rgba)
        {
            foreach (ref uint texel in row)
            {
                texel = Expand(texel);
            }
        }
    }

    private void MakeMipmaps()
    {
        for (int level = 1; level < Levels; level++)
        {
            TextureImages.Halve(Level(level - 1), WidthOf(level - 1), Level(level), WidthOf(level));
        }
    }
}
