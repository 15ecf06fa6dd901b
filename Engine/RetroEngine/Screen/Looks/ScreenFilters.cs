using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The parts of a look that work on the finished pixels, as a console's video output does.</summary>
internal sealed class ScreenFilters
{
    // Of 256, what each of a pixel's neighbours weighs at the most softness.
    private const int MaxNeighborWeight = 40;

    private static readonly int Lanes = Vector<byte>.Count;

    private PaletteMapper? _mapper;

    // Copies of rows, with a pixel before them and room for a whole vector after.
    private byte[] _above = [];
    private byte[] _middle = [];
    private byte[] _below = [];
    private byte[] _result = [];

    /// <summary>The ordered pattern, four rows of four.</summary>
    public static ReadOnlySpan<byte> Pattern => [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

    /// <summary>Mixes each pixel with its four neighbours.</summary>
    [MethodImpl(Compile.Hot)]
    public void Soften(Framebuffer picture, float amount)
    {
        Reserve(picture.Width);
        ushort side = (ushort)(Math.Clamp(amount, 0, 1) * MaxNeighborWeight);
        ushort own = (ushort)(256 - (side * 4));
        Load(picture.Row(0), _middle);
        Load(picture.Row(0), _below);
        for (int y = 0; y < picture.Height; y++)
        {
            (_above, _middle, _below) = (_middle, _below, _above);
            Load(picture.Row(Math.Min(y + 1, picture.Height - 1)), _below);
            for (int at = 4; at <= picture.Width * 4; at += Lanes)
            {
                var (left, right) = (Widen(_middle, at - 4), Widen(_middle, at + 4));
                var (up, down, center) = (Widen(_above, at), Widen(_below, at), Widen(_middle, at));
                var low = (center.Low * own) + ((left.Low + right.Low + up.Low + down.Low) * side);
                var high = (center.High * own) + ((left.High + right.High + up.High + down.High) * side);
                Vector.Narrow(low >> 8, high >> 8).CopyTo(_result, at);
            }

            Store(picture.Row(y));
        }
    }

    /// <summary>Reduces the colours and draws the scanlines.</summary>
    public void Finish(Framebuffer picture, LookSettings look)
    {
        if (look is { Palette: null, ColorBits: >= 8, Scanlines: <= 0 })
        {
            return;
        }

        Reserve(picture.Width);
        var mapper = MapperOf(look);
        for (int y = 0; y < picture.Height; y++)
        {
            var row = picture.Row(y);
            if (look.ColorBits < 8)
            {
                DropBits(row, y, Math.Max(look.ColorBits, 1), Math.Clamp(look.Dither, 0, 1));
            }

            mapper?.Map(row, y);
            if (look.Scanlines > 0 && y % 2 == 1)
            {
                Darken(row, (ushort)((1 - Math.Min(look.Scanlines, 1)) * 256));
            }
        }
    }

    private static (Vector<ushort> Low, Vector<ushort> High) Widen(byte[] bytes, int at)
    {
        Vector.Widen(new Vector<byte>(bytes, at), out var low, out var high);
        return (low, high);
    }

    private static void Load(ReadOnlySpan<uint> row, byte[] copy)
    {
        var pixels = MemoryMarshal.Cast<byte, uint>(copy.AsSpan());
        row.CopyTo(pixels[1..]);
        pixels[0] = row[0];
        pixels[row.Length + 1] = row[^1];
    }

    [MethodImpl(Compile.Hot)]
    private void DropBits(Span<uint> row, int y, int bits, float dither)
    {
        // Four pixels of the pattern fill a whole number of vectors, at any width.
        Span<ushort> pattern = stackalloc ushort[Lanes];
        for (int i = 0; i < Lanes; i++)
        {
            float threshold = (Pattern[((y & 3) * 4) + (i / 4 % 4)] - 7.5f) / 16;
            pattern[i] = (ushort)((0.5f + (threshold * dither)) * 255);
        }

        var (lowPattern, highPattern) = (new Vector<ushort>(pattern), new Vector<ushort>(pattern[(Lanes / 2)..]));
        ushort top = (ushort)((1 << bits) - 1);

        // A level's bits are repeated to fill the byte, so that the top level is 255.
        ushort spread = 0;
        for (int shift = 16 - bits; shift >= 0; shift -= bits)
        {
            spread |= (ushort)(1 << shift);
        }

        Load(row, _middle);
        for (int at = 4; at <= row.Length * 4; at += Lanes)
        {
            var (low, high) = Widen(_middle, at);
            Vector.Narrow(Reduce((low * top) + lowPattern), Reduce((high * top) + highPattern)).CopyTo(_result, at);
        }

        Store(row);

        Vector<ushort> Reduce(Vector<ushort> scaled) =>
            (((scaled + (scaled >> 8) + Vector<ushort>.One) >> 8) * spread) >> 8;
    }

    [MethodImpl(Compile.Hot)]
    private void Darken(Span<uint> row, ushort kept)
    {
        Load(row, _middle);
        for (int at = 4; at <= row.Length * 4; at += Lanes)
        {
            var (low, high) = Widen(_middle, at);
            Vector.Narrow((low * kept) >> 8, (high * kept) >> 8).CopyTo(_result, at);
        }

        Store(row);
    }

    private void Store(Span<uint> row) => MemoryMarshal.Cast<byte, uint>(_result.AsSpan(4, row.Length * 4)).CopyTo(row);

    private void Reserve(int width)
    {
        int size = (width * 4) + Lanes + 8;
        if (_result.Length < size)
        {
            _above = new byte[size];
            _middle = new byte[size];
            _below = new byte[size];
            _result = new byte[size];
        }
    }

    private PaletteMapper? MapperOf(LookSettings look)
    {
        if (look.Palette is not { } palette)
        {
            return null;
        }

        _mapper ??= new PaletteMapper();
        _mapper.Use(palette, look.Shades, look.Dither);
        return _mapper;
    }
}
