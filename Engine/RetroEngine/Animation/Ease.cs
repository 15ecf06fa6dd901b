using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>How a change speeds up and slows down. "In" shapes its start, and "out" its end.</summary>
public enum Ease
{
    /// <summary>At a steady speed.</summary>
    Linear,

    /// <summary>Not at all until the end, and then at once.</summary>
    Step,

    /// <summary>Speeds up.</summary>
    InQuad,

    /// <summary>Slows down.</summary>
    OutQuad,

    /// <summary>Speeds up, then slows down.</summary>
    InOutQuad,

    /// <summary>Speeds up sharply.</summary>
    InCubic,

    /// <summary>Slows down sharply.</summary>
    OutCubic,

    /// <summary>Speeds up and slows down sharply.</summary>
    InOutCubic,

    /// <summary>Speeds up gently.</summary>
    InSine,

    /// <summary>Slows down gently.</summary>
    OutSine,

    /// <summary>Swings like a pendulum.</summary>
    InOutSine,

    /// <summary>Draws back before it goes.</summary>
    InBack,

    /// <summary>Overshoots and returns.</summary>
    OutBack,

    /// <summary>Draws back, and overshoots.</summary>
    InOutBack,

    /// <summary>Winds up like a spring.</summary>
    InElastic,

    /// <summary>Rings like a spring.</summary>
    OutElastic,

    /// <summary>Winds up, and rings.</summary>
    InOutElastic,

    /// <summary>Hops ever higher before it goes.</summary>
    InBounce,

    /// <summary>Bounces like a dropped ball.</summary>
    OutBounce,

    /// <summary>Hops, goes, and bounces.</summary>
    InOutBounce,
}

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

        // The members come in threes, and the second and third of each are mirror images of the first.
        var (family, side) = Math.DivRem(ease - Ease.InQuad, 3);
        var shape = Ease.InQuad + (family * 3);
        return ease == Ease.Step ? 0 : side switch
        {
            0 => In(shape, time),
            1 => 1 - In(shape, 1 - time),
            _ => time < 0.5f ? In(shape, 2 * time) / 2 : 1 - (In(shape, 2 - (2 * time)) / 2),
        };
    }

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
        var (middle, half) = (11f, 4f);
        float x = 11 * t;
        for (; x < middle - half && half > 0.5f; half /= 2)
        {
            middle -= 1.5f * half;
        }

        return ((half * half) - ((x - middle) * (x - middle))) / 16;
    }
}
