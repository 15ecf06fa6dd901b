namespace RetroEngine;

/// <summary>The few colours that a look allows.</summary>
public sealed class Palette
{
    /// <summary>The most colours in a palette.</summary>
    public const int MaxColors = 256;

    private readonly Color[] _colors;

    /// <summary>Copies from 1 to 256 colours; their alpha is not used.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are none, or too many.</exception>
    public Palette(ReadOnlySpan<Color> colors)
    {
        ArgumentOutOfRangeException.ThrowIfZero(colors.Length, nameof(colors));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(colors.Length, MaxColors, nameof(colors));
        _colors = colors.ToArray();
    }

    /// <summary>The colours, in their order.</summary>
    public ReadOnlySpan<Color> Colors => _colors;
}
