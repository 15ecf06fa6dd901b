namespace RetroEngine;

/// <summary>Takes pixels to a palette's colours, by tables that fill as colours are met.</summary>
internal sealed class PaletteMapper
{
    private const uint Rgb = 0xFFFFFF;
    private const short Unknown = -1;

    private readonly uint[] _colors;
    private readonly int[] _offsets;
    private readonly uint[]? _shades;

    // The nearest colour to each of 64 x 64 x 64 cells.
    private readonly short[] _nearest = new short[1 << 18];

    public PaletteMapper(Palette palette, bool shades, float dither)
    {
        _colors = [.. palette.Colors.ToArray().Select(color => Raster.Rgba.Pack(color.ToVector4() with { W = 1 }))];
        Array.Fill(_nearest, Unknown);
        for (short i = 0; i < _colors.Length; i++)
        {
            _nearest[Cell(_colors[i])] = i;
        }

        // The pattern spans the usual step from one colour to its neighbour.
        float step = _colors.Length == 1 ? 0 : (float)_colors.Average(color => _colors.Where(other => other != color)
            .Select(other => Math.Max(Gap(color, other, 0), Math.Max(Gap(color, other, 8), Gap(color, other, 16))))
            .DefaultIfEmpty().Min());
        _offsets =
            [.. Enumerable.Range(0, 16).Select(i => (int)(ScreenFilters.Threshold(i % 4, i / 4) * dither * step))];
        if (shades)
        {
            uint[] ramp = [.. _colors.OrderBy(Brightness)];
            _shades = [.. Enumerable.Range(0, 16 * 256).Select(i =>
            {
                float level =
                    (i % 256 / 255f * (ramp.Length - 1)) + (ScreenFilters.Threshold(i / 256 % 4, i / 1024) * dither);
                return ramp[Math.Clamp((int)(level + 0.5f), 0, ramp.Length - 1)];
            })];
        }
    }

    public void Map(Span<uint> row, int y)
    {
        for (int x = 0; x < row.Length; x++)
        {
            // What is drawn in the palette already, such as pixel art, gets no pattern.
            uint pixel = row[x];
            int known = _nearest[Cell(pixel)];
            if (known == Unknown || ((_colors[known] ^ pixel) & Rgb) != 0)
            {
                int place = ((y & 3) * 4) + (x & 3);
                row[x] = _shades is null
                    ? Nearest(Shifted(pixel, _offsets[place]))
                    : _shades[(place * 256) + Brightness(pixel)];
            }
        }
    }

    private static int Cell(uint color) =>
        (int)(((color >> 2) & 0x3F) | ((color >> 4) & 0xFC0) | ((color >> 6) & 0x3F000));

    private static int Channel(uint color, int shift) => (int)(color >> shift) & 255;

    private static int Gap(uint a, uint b, int shift) => Math.Abs(Channel(a, shift) - Channel(b, shift));

    private static int Brightness(uint color) =>
        ((Channel(color, 0) * 77) + (Channel(color, 8) * 150) + (Channel(color, 16) * 29)) >> 8;

    private static uint Shifted(uint color, int offset) => (uint)(Math.Clamp(Channel(color, 0) + offset, 0, 255)
        | (Math.Clamp(Channel(color, 8) + offset, 0, 255) << 8)
        | (Math.Clamp(Channel(color, 16) + offset, 0, 255) << 16));

    private uint Nearest(uint color)
    {
        ref short index = ref _nearest[Cell(color)];
        if (index == Unknown)
        {
            // From the cell's middle, so that the answer does not depend on which colour came first.
            index = Search((color & 0xFCFCFC) | 0x020202);
        }

        return _colors[index];
    }

    private short Search(uint color)
    {
        var (best, least) = ((short)0, int.MaxValue);
        for (short i = 0; i < _colors.Length; i++)
        {
            var (red, green, blue) = (Gap(color, _colors[i], 0), Gap(color, _colors[i], 8), Gap(color, _colors[i], 16));
            int distance = (3 * red * red) + (4 * green * green) + (2 * blue * blue);
            (best, least) = distance < least ? (i, distance) : (best, least);
        }

        return best;
    }
}
