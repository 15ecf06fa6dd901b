namespace RetroEngine.Assets;

/// <summary>
/// The W3C blend modes in 8 bits, rounded as Aseprite rounds them, so that a frame is what the artist saw.
/// </summary>
internal static class AsepriteBlender
{
    /// <summary>Multiplies two levels, of which 255 stands for one.</summary>
    public static int Multiply(int a, int b)
    {
        int product = (a * b) + 128;
        return ((product >> 8) + product) >> 8;
    }

    public static Rgba Blend(AsepriteBlend mode, Rgba below, Rgba above, int opacity)
    {
        var plain = Over(below, above, opacity);
        if (mode == AsepriteBlend.Normal || below.A == 0)
        {
            return plain;
        }

        // The mode counts only as far as there is something below to blend with.
        var mixed = mode is >= AsepriteBlend.Hue and <= AsepriteBlend.Luminosity
            ? HueBlender.Mix(mode, below, above)
            : new Rgba(Mix(mode, below.R, above.R), Mix(mode, below.G, above.G), Mix(mode, below.B, above.B));
        var blended = Over(below, mixed with { A = above.A }, opacity);
        return Fade(Fade(plain, blended, below.A), blended, Multiply(below.A, Multiply(above.A, opacity)));
    }

    private static Rgba Over(Rgba below, Rgba above, int opacity)
    {
        int alpha = Multiply(above.A, opacity);
        if (below.A == 0)
        {
            return above with { A = (byte)alpha };
        }

        int total = alpha + below.A - Multiply(below.A, alpha);
        byte Channel(int from, int to) => (byte)(from + ((to - from) * alpha / total));
        return new Rgba(Channel(below.R, above.R), Channel(below.G, above.G), Channel(below.B, above.B), (byte)total);
    }

    private static Rgba Fade(Rgba from, Rgba to, int amount)
    {
        byte Channel(int start, int end) => (byte)(start + Multiply(end - start, amount));
        return new Rgba(Channel(from.R, to.R), Channel(from.G, to.G), Channel(from.B, to.B), Channel(from.A, to.A));
    }

    private static byte Mix(AsepriteBlend mode, int below, int above) => (byte)(mode switch
    {
        AsepriteBlend.Multiply => Multiply(below, above),
        AsepriteBlend.Screen => Screen(below, above),
        AsepriteBlend.Overlay => HardLight(above, below),
        AsepriteBlend.Darken => Math.Min(below, above),
        AsepriteBlend.Lighten => Math.Max(below, above),
        AsepriteBlend.ColorDodge => Divide(below, 255 - above),
        AsepriteBlend.ColorBurn => 255 - Divide(255 - below, above),
        AsepriteBlend.HardLight => HardLight(below, above),
        AsepriteBlend.SoftLight => (int)((SoftLight(below / 255.0, above / 255.0) * 255) + 0.5),
        AsepriteBlend.Difference => Math.Abs(below - above),
        AsepriteBlend.Exclusion => below + above - (2 * Multiply(below, above)),
        AsepriteBlend.Addition => Math.Min(below + above, 255),
        AsepriteBlend.Subtract => Math.Max(below - above, 0),
        AsepriteBlend.Divide => Divide(below, above),
        _ => above,
    });

    private static int Screen(int a, int b) => a + b - Multiply(a, b);

    private static int Divide(int a, int b) => a switch
    {
        0 => 0,
        _ when a >= b => 255,
        _ => ((a * 255) + (b / 2)) / b,
    };

    private static int HardLight(int below, int above) =>
        above < 128 ? Multiply(below, above * 2) : Screen(below, (above * 2) - 255);

    private static double SoftLight(double below, double above)
    {
        double lifted = below <= 0.25 ? ((((16 * below) - 12) * below) + 4) * below : Math.Sqrt(below);
        return above <= 0.5
            ? below - ((1 - (2 * above)) * below * (1 - below))
            : below + (((2 * above) - 1) * (lifted - below));
    }
}
