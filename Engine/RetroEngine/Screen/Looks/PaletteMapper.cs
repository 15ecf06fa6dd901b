using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Takes pixels to a palette's colours, by tables of 64 x 64 x 64 cells that fill as colours are met.
/// </summary>
internal sealed class PaletteMapper
{
    private const uint Rgb = 0xFFFFFF;
    private const int Cells = 1 << 18;
    private const int MixSize = 8;
    private const short Unknown = -1;

    private static readonly Vector4 ChannelWeights = new(3, 4, 2, 0);

    private readonly short[] _nearest = new short[Cells];

    // For each cell, eight colours whose average is close to it; the ordered pattern picks among them.
    private readonly byte[] _mixes = new byte[Cells * MixSize];
    private readonly bool[] _isMixed = new bool[Cells];

    // Darkest first.
    private uint[] _colors = [];
    private Vector4[] _channels = [];
    private Palette? _palette;
    private bool _shades;
    private float _dither;

    /// <summary>Sets what pixels are mapped to, and forgets what a change has made untrue.</summary>
    public void Use(Palette palette, bool shades, float dither)
    {
        if (palette == _palette && shades == _shades && dither.Equals(_dither))
        {
            return;
        }

        _shades = shades;
        _dither = dither;
        Array.Clear(_isMixed);
        if (palette == _palette)
        {
            return;
        }

        _palette = palette;
        _colors = [.. palette.Colors.ToArray()
            .Select(color => Raster.Rgba.Pack(color.ToVector4() with { W = 1 }))
            .OrderBy(color => Brightness(ChannelsOf(color)))];
        _channels = [.. _colors.Select(ChannelsOf)];
        Array.Fill(_nearest, Unknown);
        for (short i = 0; i < _colors.Length; i++)
        {
            _nearest[CellOf(_colors[i])] = i;
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Map(Span<uint> row, int y)
    {
        var ranks = ScreenFilters.Pattern.Slice((y & 3) * 4, 4);
        for (int x = 0; x < row.Length; x++)
        {
            int cell = CellOf(row[x]);
            if (!_isMixed[cell])
            {
                Mix(cell);
            }

            // What is drawn in the palette already, such as pixel art, gets no pattern.
            if (((_colors[_nearest[cell]] ^ row[x]) & Rgb) != 0)
            {
                row[x] = _colors[_mixes[(cell * MixSize) + (ranks[x & 3] / 2)]];
            }
        }
    }

    private static int CellOf(uint color) =>
        (int)(((color >> 2) & 0x3F) | ((color >> 4) & 0xFC0) | ((color >> 6) & 0x3F000));

    private static Vector4 ColorOf(int cell) => new Vector4(cell & 63, (cell >> 6) & 63, cell >> 12, 0) / 63;

    private static Vector4 ChannelsOf(uint color) => Raster.Rgba.Unpack(color & Rgb);

    private static float Brightness(Vector4 color) => PortableMath.Dot(color, new Vector4(0.3f, 0.59f, 0.11f, 0));

    [MethodImpl(Compile.Hot)]
    private void Mix(int cell)
    {
        var mix = _mixes.AsSpan(cell * MixSize, MixSize);
        var wanted = ColorOf(cell);
        var error = Vector4.Zero;
        for (int i = 0; i < MixSize; i++)
        {
            // Shades share the range of brightness equally; other colours each make up for those before them.
            float level = (Brightness(wanted) * _colors.Length) + ((i - 3.5f) / MixSize * _dither);
            mix[i] = _shades
                ? (byte)Math.Clamp((int)level, 0, _colors.Length - 1)
                : Nearest(CellOf(Raster.Rgba.Pack(wanted + (error * _dither))));
            error += wanted - _channels[mix[i]];
        }

        mix.Sort();
        Nearest(cell);
        _isMixed[cell] = true;
    }

    [MethodImpl(Compile.Hot)]
    private byte Nearest(int cell)
    {
        if (_nearest[cell] == Unknown)
        {
            var wanted = ColorOf(cell);
            var least = float.PositiveInfinity;
            for (short i = 0; i < _channels.Length; i++)
            {
                var gap = _channels[i] - wanted;
                float distance = PortableMath.Dot(gap * gap, ChannelWeights);
                if (distance < least)
                {
                    _nearest[cell] = i;
                    least = distance;
                }
            }
        }

        return (byte)_nearest[cell];
    }
}
