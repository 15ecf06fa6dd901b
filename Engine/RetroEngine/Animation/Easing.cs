using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The curves of <see cref="Ease"/>.</summary>
public static class Easing
{
    /// <summary>How much of a change is done when a part of its time, from 0 to 1, has passed.</summary>
    public static float At(this Ease ease, float time)
    {
        if (time is <= 0 or >= 1 || ease == Ease.Linear)
        {
            return Math.Clamp(time, 0, 1);
        }

        if (ease == Ease.Step)
        {
            return 0;
        }

        // The members come in threes, and the second and third of each are mirror images of the first.
        var (family, side) = Math.DivRem(ease - Ease.InQuad, 3);
        var shape = Ease.InQuad + (family * 3);
        return side switch
        {
            0 => In(shape, time),
            1 => 1 - In(shape, 1 - time),
            _ => time < 0.5f ? In(shape, 2 * time) / 2 : 1 - (In(shape, 2 - (2 * time)) / 2),
        };
    }

    // "Back" draws back by a tenth, and "elastic" swings three and a quarter times.
    private static float In(Ease shape, float t) => shape switch
    {
        Ease.InQuad => t * t,
        Ease.InCubic => t * t * t,
        Ease.InSine => 1 - Angles.SinCos(90 * t).Cos,
        Ease.InBack => t * t * ((2.7f * t) - 1.7f),
        Ease.InElastic => t * PortableMath.Exp(5 * (t - 1)) * Angles.SinCos(1170 * (t - 1)).Cos,
        _ => Hops(t),
    };

    // Parabolas, each half as long and a quarter as high as the next; the last is cut at its top.
    private static float Hops(float t)
    {
        // Widths of 1, 2 and 4, and half of 8, make 11 units; the last parabola is 16 high.
        float x = 11 * t;
        float middle = 11;
        float half = 4;
        while (x < middle - half && half > 0.5f)
        {
            middle -= 1.5f * half;
            half /= 2;
        }

        return ((half * half) - ((x - middle) * (x - middle))) / 16;
    }
}
