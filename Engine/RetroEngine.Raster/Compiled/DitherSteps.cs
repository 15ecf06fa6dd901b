using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>A <see cref="Dither"/> as multipliers for 15-bit channels.</summary>
internal readonly struct DitherSteps
{
    /// <summary>The bits of a level's fraction, which the pattern is added to.</summary>
    public const int FractionBits = 7;

    /// <summary>Takes a channel to its level, with a fraction.</summary>
    public readonly PackedColor ToLevel;

    /// <summary>Takes a whole level to a byte, with the same number of fraction bits.</summary>
    public readonly PackedColor ToByte;

    public readonly bool Enabled;
    public readonly bool Ordered;

    [MethodImpl(Compile.Inline)]
    public DitherSteps(Dither dither)
    {
        Enabled = dither.RedBits < 8 || dither.GreenBits < 8 || dither.BlueBits < 8;
        if (Enabled)
        {
            int red = Highest(dither.RedBits), green = Highest(dither.GreenBits), blue = Highest(dither.BlueBits);
            Ordered = dither.Ordered;
            ToLevel = new PackedColor((red | blue << 16) << FractionBits, (green | 255 << 16) << FractionBits);
            ToByte = new PackedColor(Step(red) | Step(blue) << 16, Step(green) | Step(255) << 16);
        }
    }

    private static int Highest(int bits) => (1 << Math.Clamp(bits, 1, 8)) - 1;

    private static int Step(int highest) => ((255 << FractionBits) + highest / 2) / highest;
}
