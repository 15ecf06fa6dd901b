using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>An RGBA8 picture with 24-bit depth and 8-bit stencil. Reading it finishes the drawing on it.</summary>
public sealed unsafe class Framebuffer : RenderResource
{
    /// <summary>The greatest width or height.</summary>
    public const int MaxSize = 8192;

    /// <summary>The farthest depth. Depth fills the low 24 bits of a word, and stencil the high 8.</summary>
    internal const int MaxDepth = 0xFFFFFF;

    private readonly uint[] _color;
    private readonly uint[] _depthStencil;
    private short[]? _accumulation;

    /// <summary>Makes a framebuffer of transparent black at the farthest depth.</summary>
    /// <exception cref="ArgumentException">A side is not from 1 to <see cref="MaxSize"/>.</exception>
    public Framebuffer(int width, int height)
    {
        Arguments.RequireSize(width, height, MaxSize, "a framebuffer");
        Width = width;
        Height = height;

        // The padding takes vectors that overhang a row, and the spare row the top half of the last blocks.
        Stride = ((width + 15) & ~15) + 16;
        _color = Pinned.Allocate<uint>(Stride * (height + 1));
        _depthStencil = Pinned.Allocate<uint>(Stride * (height + 1));
        Array.Fill(_depthStencil, (uint)MaxDepth);
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>All of the framebuffer.</summary>
    public PixelRect Bounds => new(0, 0, Width, Height);

    /// <summary>Pixels from one row to the next. Rows are stored bottom first.</summary>
    internal int Stride { get; }

    internal uint* Color => Aligned(_color);

    internal uint* DepthStencil => Aligned(_depthStencil);

    /// <summary>Four signed channels a pixel, made on first use.</summary>
    internal short* Accumulation => Pinned.Address(_accumulation ??= Pinned.Allocate<short>(Stride * Height * 4));

    internal bool HasAccumulation => _accumulation is not null;

    /// <summary>
    /// The pixels of one row, counted from the top, to read or change in place; red is the lowest byte.
    /// </summary>
    public Span<uint> Row(int rowFromTop)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)rowFromTop, (uint)Height, nameof(rowFromTop));
        BeginChange();
        return StoredRow(Height - 1 - rowFromTop);
    }

    /// <summary>Copies the picture out as RGBA bytes, top row first.</summary>
    public void ReadPixels(Span<byte> rgba) => ReadPixels(Bounds, rgba);

    /// <summary>Copies an area (y up) out as RGBA bytes, top row first; throws if it does not fit.</summary>
    public void ReadPixels(PixelRect area, Span<byte> rgba)
    {
        Require(area, rgba);
        for (int row = 0; row < area.Height; row++)
        {
            RowOf(area, row).CopyTo(rgba[(row * area.Width * 4)..]);
        }
    }

    /// <summary>Replaces the picture with RGBA bytes, top row first, whatever the renderer's state.</summary>
    public void WritePixels(ReadOnlySpan<byte> rgba) => WritePixels(Bounds, rgba);

    /// <summary>Replaces an area (y up) with RGBA bytes, top row first; throws if it does not fit.</summary>
    public void WritePixels(PixelRect area, ReadOnlySpan<byte> rgba)
    {
        Require(area, rgba);
        BeginChange();
        for (int row = 0; row < area.Height; row++)
        {
            rgba.Slice(row * area.Width * 4, area.Width * 4).CopyTo(RowOf(area, row));
        }
    }

    /// <summary>The depth of a pixel, from 0 at the near plane to 1 at the far; y counts from the bottom.</summary>
    public float DepthAt(int x, int y) => (DepthStencilAt(x, y) & MaxDepth) / (float)MaxDepth;

    /// <summary>The stencil value of a pixel; y counts from the bottom.</summary>
    public byte StencilAt(int x, int y) => (byte)(DepthStencilAt(x, y) >> 24);

    /// <summary>The finished pixels of one row, counted from the bottom.</summary>
    internal Span<uint> StoredRow(int y)
    {
        FinishDrawing();
        return _color.AsSpan((int)(Color - Pinned.Address(_color)) + y * Stride, Width);
    }

    /// <summary>The first cache line that starts in an array; its slack allows for the pixels skipped.</summary>
    private static uint* Aligned(uint[] pixels) => (uint*)(((nuint)Pinned.Address(pixels) + 63) & ~(nuint)63);

    private uint DepthStencilAt(int x, int y)
    {
        Arguments.RequireInside(new PixelRect(x, y, 1, 1), Width, Height, "framebuffer");
        FinishDrawing();
        return _depthStencil[DepthStencil - Pinned.Address(_depthStencil) + y * Stride + x];
    }

    private Span<byte> RowOf(PixelRect area, int row) =>
        MemoryMarshal.AsBytes(StoredRow(area.Y + area.Height - 1 - row).Slice(area.X, area.Width));

    private void Require(PixelRect area, ReadOnlySpan<byte> rgba)
    {
        Arguments.RequireInside(area, Width, Height, "framebuffer");
        Arguments.RequireBytes(rgba, 4L * area.Width * area.Height, "the picture");
    }
}
