using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// A picture to draw on pixel by pixel, y down. It keeps what is drawn until that is drawn over. Shapes replace pixels,
/// opacity included, and whatever falls outside is left out.
/// </summary>
public sealed partial class PixelCanvas : IPixelRows
{
    /// <summary>The greatest width or height.</summary>
    public const int MaxSize = Framebuffer.MaxSize;

    private readonly uint[] _pixels;
    private readonly Stack<Vector2I> _seeds = [];
    private Texture? _texture;
    private bool _isTextureStale;
    private uint _ink;

    /// <summary>Makes a transparent canvas.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not from 1 to <see cref="MaxSize"/>.</exception>
    public PixelCanvas(int width, int height)
    {
        if (width is < 1 or > MaxSize || height is < 1 or > MaxSize)
        {
            throw new ArgumentOutOfRangeException(
                nameof(width),
                $"a canvas is 1 to {MaxSize} pixels a side, not {width}x{height}");
        }

        Size = new Vector2I(width, height);
        _pixels = new uint[width * height];
    }

    /// <summary>The width and height in pixels.</summary>
    public Vector2I Size { get; }

    /// <summary>Whether nothing has been drawn since it was last made transparent.</summary>
    internal bool IsBlank { get; private set; } = true;

    /// <summary>Fills it with a colour, or makes it transparent.</summary>
    public void Clear(Color color = default)
    {
        Dip(color);
        _pixels.AsSpan().Fill(_ink);
        IsBlank = _ink == 0;
    }

    /// <summary>The colour of a pixel; transparent outside.</summary>
    public Color GetPixel(int x, int y)
    {
        uint pixel = Contains(x, y) ? Row(y)[x] : 0;
        return Color.FromBytes((byte)pixel, (byte)(pixel >> 8), (byte)(pixel >> 16), (byte)(pixel >> 24));
    }

    /// <summary>Sets one pixel.</summary>
    public void SetPixel(int x, int y, Color color) => PixelShapes.Run(Dip(color), y, x, x + 1L);

    /// <summary>Colours the pixels of one colour that connect to a pixel through their sides.</summary>
    public void FloodFill(int x, int y, Color color)
    {
        Dip(color);
        if (!Contains(x, y) || Row(y)[x] == _ink)
        {
            return;
        }

        uint old = Row(y)[x];
        _seeds.Push(new Vector2I(x, y));
        while (_seeds.TryPop(out var seed))
        {
            var row = Row(seed.Y);
            if (row[seed.X] == old)
            {
                int start = row[..seed.X].LastIndexOfAnyExcept(old) + 1;
                int length = row[seed.X..].IndexOfAnyExcept(old);
                int end = length < 0 ? Size.X : seed.X + length;
                row[start..end].Fill(_ink);
                Sow(seed.Y - 1, start, end, old);
                Sow(seed.Y + 1, start, end, old);
            }
        }
    }

    /// <summary>A copy of the picture.</summary>
    public Image ToImage() => new(Size.X, Size.Y, MemoryMarshal.AsBytes(_pixels.AsSpan()).ToArray());

    /// <summary>Brings the canvas's one texture up to date, and returns it.</summary>
    public Texture UpdateTexture()
    {
        _texture ??= new Texture(Size.X, Size.Y, default, mipmaps: false);
        if (_isTextureStale)
        {
            _texture.Update(MemoryMarshal.AsBytes(_pixels.AsSpan()));
            _isTextureStale = false;
        }

        return _texture;
    }

    void IPixelRows.Fill(int y, int start, int end) => Row(y)[start..end].Fill(_ink);

    /// <summary>Takes the colour that the next rows are filled with, and returns the canvas to fill them on.</summary>
    private PixelCanvas Dip(Color color)
    {
        _ink = Pack(color);
        _isTextureStale = true;
        IsBlank = false;
        return this;
    }

    private static uint Pack(Color color) => Color.ToByte(color.R)
        | ((uint)Color.ToByte(color.G) << 8)
        | ((uint)Color.ToByte(color.B) << 16)
        | ((uint)Color.ToByte(color.A) << 24);

    private bool Contains(long x, long y) => x >= 0 && y >= 0 && x < Size.X && y < Size.Y;

    private Span<uint> Row(int y) => _pixels.AsSpan(y * Size.X, Size.X);

    /// <summary>Notes the first pixel of each run of the old colour in part of a row.</summary>
    private void Sow(int y, int start, int end, uint old)
    {
        if (!Contains(0, y))
        {
            return;
        }

        var row = Row(y);
        for (int x = start; x < end; x++)
        {
            if (row[x] == old && (x == start || row[x - 1] != old))
            {
                _seeds.Push(new Vector2I(x, y));
            }
        }
    }
}
