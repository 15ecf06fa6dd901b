using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>Cloth, glass and paintwork.</summary>
internal static class FurnishingTextures
{
    private static readonly int[] Panes = [0x3858d8, 0x48a0f0, 0x7048c8, 0x40c8d8, 0x3070e0, 0xd84880];

    public static Picture Banner() => new Picture(64, 128, (u, v) =>
    {
        var (x, y) = (Math.Abs(u - 0.5f), v * 2);
        float hem = Math.Min(0.5f - x, (1.62f + (x * 0.75f) - y) * 0.8f);
        float diamond = (x / 0.27f) + (Math.Abs(y - 0.75f) / 0.45f);
        var color = Ramp(0.55f + (Sin(u * 19) * 0.16f) + StoneTextures.Mottle(u, v, 200), 0x601830, 0xb02c38, 0xe85848);
        bool isGold = hem is > 0.04f and < 0.1f || diamond is > 0.76f and < 1 || y is > 0.12f and < 0.18f;
        color = diamond < 0.8f ? Ramp(Fraction((u + v) * 2.4f), 0x88c8f0, 0xffffff, 0x88c8f0) : color;
        return new Vector4(isGold ? Ramp(0.6f + (Sin(u * 19) * 0.3f), 0xb87828, 0xffe080) : color, hem > 0 ? 1 : 0);
    }).CutOut();

    public static Picture Carpet() => new(128, 128, (u, v) =>
    {
        float x = Math.Abs(u - 0.5f);
        float diamond = (x / 0.26f) + (Math.Abs(Fraction(v * 2) - 0.5f) / 0.42f);
        float zigzag = Math.Abs(x - 0.385f - (Math.Abs(Fraction(v * 10) - 0.5f) * 0.07f));
        float shade = diamond < 0.8f || x > 0.35f ? 0.25f : 0.6f;
        var color = Ramp(shade + StoneTextures.Mottle(u, v, 210), 0x581430, 0xd03c44);
        bool isGold = x > 0.465f || Math.Abs(x - 0.335f) < 0.01f || zigzag < 0.009f
            || diamond is (> 0.8f and < 0.9f) or < 0.2f;
        return Solid(Mix(color, 0xe8b858, isGold ? 0.85f : 0));
    });

    public static Picture StainedGlass() => new(128, 256, (u, v) =>
    {
        var (x, y) = (Math.Abs(u - 0.5f), (v * 2) - 0.56f);
        var (id, edge, _) = Noise.Cells(x, v, 9, 18, 220);
        var color = Rgb(Panes[(int)(id * Panes.Length)]);
        float round = Oval(x, y);
        float lead = Math.Min(edge * 0.07f, Math.Abs(round - 0.34f) * 0.6f);
        if (round < 0.12f)
        {
            color = Rgb(0xfff8d8);
            lead = 0.12f - round;
        }
        else if (round < 0.34f)
        {
            float petal = Atan2(y, x) * 6 / MathF.PI;
            float toSpoke = (0.5f - Math.Abs(Fraction(petal) - 0.5f)) * round * 0.5f;
            color = Rgb(Fraction(petal / 2) < 0.5f ? 0xffc848 : 0xf07848);
            lead = Math.Min(Math.Min(0.34f - round, round - 0.12f), toSpoke);
        }
        else if (y > 0)
        {
            float diamond = (Math.Abs(x - 0.24f) / 0.13f) + (Math.Abs(y - 0.85f) / 0.36f);
            color = diamond < 1 ? Ramp(diamond, 0xffffff, 0x98e0ff) : color;
            lead = Math.Min(diamond < 1 ? (1 - diamond) * 0.1f : lead, x * 0.35f);
        }

        return Solid(Mix(color * (0.85f + (Noise.Cloudy(u, v, 8, 221) * 0.35f)), 0x141428, Step(0.012f, 0.005f, lead)));
    });

    /// <summary>A mirror ball's view of a bright sky, for the shards.</summary>
    public static Picture Chrome() => new(64, 64, (u, v) =>
    {
        float band = Fraction((v * 1.3f) + (u * 0.6f));
        return Solid(Ramp(band, 0xffffff, 0x90e0ff, 0x5878e8, 0xe8f8ff, 0xffb8e8, 0x78d0ff, 0xffffff));
    });

    /// <summary>The side of the arcade cabinet.</summary>
    public static Picture Stripes() => new(64, 64, (u, v) =>
    {
        int band = (int)(Fraction(v + (Math.Abs(u - 0.5f) * 0.6f)) * 12);
        var color = Rgb(band switch { 4 => 0xff5090, 5 => 0xffa040, 6 => 0xffe870, _ => 0x4c3098 });
        return Solid(Mix(color, 0xffffff, Noise.Hash((int)(u * 64), (int)(v * 64), 230) > 0.985f ? 0.8f : 0));
    });
}
