namespace Mirrorkeep;

/// <summary>Arithmetic for things that move, which gives the same bits on every machine.</summary>
internal static class Motion
{
    /// <summary>The horizontal direction that a yaw faces.</summary>
    public static Vector3 Heading(float yaw)
    {
        var (sin, cos) = Angles.SinCos(yaw);
        return new Vector3(-sin, 0, -cos);
    }

    /// <summary>The share of a gap to close in one tick, so that it shrinks smoothly at some rate.</summary>
    public static float Closing(float rate, float delta) => 1 - Exp(-rate * delta);

    /// <summary>Rises from 0 to 1, gently at both ends.</summary>
    public static float SmoothStep(float amount)
    {
        amount = Math.Clamp(amount, 0, 1);
        return amount * amount * (3 - (2 * amount));
    }
}
