namespace RetroEngine.Raster;

/// <summary>A reduction of colour depth as pixels are written.</summary>
/// <param name="RedBits">The bits kept of red, from 1 to 8.</param>
/// <param name="GreenBits">The bits kept of green.</param>
/// <param name="BlueBits">The bits kept of blue.</param>
/// <param name="Ordered">Whether a 4x4 pattern hides the steps, rather than rounding to the nearest.</param>
public readonly record struct Dither(int RedBits, int GreenBits, int BlueBits, bool Ordered = true)
{
    /// <summary>Full colour.</summary>
    public static Dither Off => new(8, 8, 8);

    /// <summary>Dithered 15-bit colour.</summary>
    public static Dither Rgb555 => new(5, 5, 5);
}
