using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Angles in degrees, with the same bits on every CPU.</summary>
public static class Angles
{
    /// <summary>The sine and cosine; exact at right angles.</summary>
    public static (float Sin, float Cos) SinCos(float degrees) =>
        degrees == 0 ? (0, 1) : PortableMath.SinCosDegrees(degrees);

    /// <summary>The angle from the x axis to a direction, from -180 to 180.</summary>
    public static float Of(float y, float x) => PortableMath.Degrees(PortableMath.Atan2(y + 0f, x + 0f));

    /// <summary>The shortest turn from one angle to another, from -180 to 180.</summary>
    public static float Between(float from, float to) => to - from - (360 * MathF.Round((to - from) / 360));

    /// <summary>An angle turned towards another the short way, by no more than a step.</summary>
    public static float TurnToward(float from, float to, float step) =>
        from + Math.Clamp(Between(from, to), -step, step);
}
