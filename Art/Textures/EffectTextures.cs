using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>White shapes that scenes tint into glows, flames, smoke and shadows.</summary>
internal static class EffectTextures
{
    public static Picture Glow() => White(64, (x, y) =>
    {
        float fade = Unit(1 - Oval(x, y));
        return fade * fade * (0.5f + (fade * 0.5f));
    });

    public static Picture Disc() => White(32, (x, y) => Step(1, 0.55f, Oval(x, y)));

    public static Picture Puff() => White(64, (x, y) =>
        Step(0.95f, 0.35f, Oval(x, y) + ((Noise.Cloudy(x / 2, y / 2, 4, 300) - 0.4f) * 0.7f))
            * Step(1, 0.8f, Oval(x, y)));

    public static Picture Flame() => White(32, (x, y) =>
        Step(1, 0.45f, Oval(x + (Sin(y * 4) * 0.08f), y - 0.1f, 0.42f + (y * 0.3f), 0.88f)));

    public static Picture Star() => White(32, (x, y) =>
        Step(1, 0.55f, MathF.Sqrt(Math.Abs(x)) + MathF.Sqrt(Math.Abs(y))) + (Step(0.6f, 0, Oval(x, y)) * 0.5f));

    public static Picture Ring() => White(128, (x, y) => Step(0.72f, 0.94f, Oval(x, y)) * Step(1, 0.95f, Oval(x, y)));

    /// <summary>The trail of a swing, seen from above.</summary>
    public static Picture Arc() => White(128, (x, y) =>
    {
        float along = Fraction(Atan2(x, y) / MathF.Tau);
        return Step(0.9f - (along * 0.45f), 0.92f, Oval(x, y)) * Step(1, 0.94f, Oval(x, y)) * along
            * Step(1, 0.96f, along);
    });

    /// <summary>A shaft of light that fades downwards.</summary>
    public static Picture Shaft() => White(64, (x, y) =>
        Step(1, 0.4f, Math.Abs(x)) * Step(1, -0.8f, y) * Step(-1, -0.85f, y)
            * (0.55f + (Noise.Smooth(x, 0, 5, 1, 310) * 0.45f)));

    public static Picture Outline() =>
        White(64, (x, y) => 0.16f + Step(0.8f, 0.97f, Math.Max(Math.Abs(x), Math.Abs(y))));

    public static Picture Ghost() => White(128, (x, y) =>
    {
        float side = Math.Abs(x);
        float hem = 0.8f + (Math.Abs(Fraction((x * 3.2f) + 0.5f) - 0.5f) * 0.36f);
        bool isBody = Oval(x, y + 0.48f, 0.46f, 0.5f) < 1 || (y > -0.48f && y < hem && side < 0.44f - (y * 0.08f));
        var point = new Vector2(side, y);
        var wrist = new Vector2(0.72f, -0.12f);
        bool isArm = ToLine(point, new(0.35f, 0.1f), wrist) < 0.12f;
        for (int finger = 0; finger < 3; finger++)
        {
            var tip = new Vector2(0.66f + (finger * 0.14f), -0.5f + (finger * 0.08f));
            isArm |= ToLine(point, wrist, tip) < 0.045f;
        }

        bool isHole = Oval(side - 0.2f, y + 0.46f + ((side - 0.2f) * 0.6f), 0.13f, 0.12f) < 1
            || Oval(x, y + 0.08f, 0.12f, 0.16f) < 1;
        return (isBody || isArm) && !isHole ? 1 : 0;
    });

    // The shape is given over x and y from -1 to 1.
    private static Picture White(int size, Func<float, float, float> alpha) =>
        new(size, size, (u, v) => new Vector4(1, 1, 1, alpha((u * 2) - 1, (v * 2) - 1)));
}
