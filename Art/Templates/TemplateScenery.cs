using static Mirrorkeep.Art.TemplateArt;

namespace Mirrorkeep.Art;

/// <summary>The templates' backdrops and textures, a pixel at a time. All repeat sideways.</summary>
internal static class TemplateScenery
{
    private static readonly int[] SkyBands = [0x4c8ce0, 0x5c9ce8, 0x70b0f0, 0x8cc4f4, 0xb0d8f4, 0xd4e8ec, 0xf8ecd8];

    private static readonly (int X, int Y, int Radius)[] Puffs =
    [
        (22, 24, 7), (35, 24, 13), (51, 24, 10), (63, 24, 6), (128, 50, 6), (139, 50, 10), (152, 50, 7),
        (192, 14, 5), (202, 14, 9), (215, 14, 11), (228, 14, 6),
    ];

    public static int Sky(int x, int y) => SkyBands[Math.Min((y + ((x + y) % 2 * 3)) / 20, SkyBands.Length - 1)];

    public static int Clouds(int x, int y)
    {
        if (!IsInPuff(x, y))
        {
            return Clear;
        }

        bool isUnderside = !IsInPuff(x, y + 2);
        return isUnderside ? 0xd8e4f8 : 0xffffff;
    }

    public static int Mountains(int x, int y)
    {
        foreach (var (peak, top) in (ReadOnlySpan<(int, int)>)[(124, 30), (60, 4), (186, 14), (244, 34)])
        {
            int across = ((x - peak + 384) % 256) - 128;
            if (y - top >= Math.Abs(across) * 0.85f)
            {
                bool isLit = across < Math.Abs((y % 12) - 6) - 3;
                bool isSnow = y < 22 + Math.Abs((x % 10) - 5);
                var (lit, shaded) = isSnow ? (0xf4f8ff, 0xc4d0f0) : (0x98acdc, 0x8094cc);
                return isLit ? lit : shaded;
            }
        }

        return Clear;
    }

    public static int Hills(int x, int y)
    {
        float near = y - (36 + (7 * Wave(x + 40, 128)) + (4 * Wave(x, 256)));
        float far = y - (18 + (9 * Wave(x, 256)) + (5 * Wave(x + 20, 64)));
        return (near, far) switch
        {
            ( >= 2, _) => 0x488c84,
            ( >= 0, _) => 0x58a088,
            (_, >= 2) => 0x6cb09c,
            (_, >= 0) => 0x88c8a4,
            _ => Clear,
        };
    }

    public static int Grass(int x, int y) => Chance(x, y / 2) switch
    {
        < 8 => 0x88d060,
        < 18 => 0x58a848,
        _ => ((x / 16) + (y / 16)) % 2 == 0 ? 0x70c054 : 0x66b650,
    };

    public static int Stone(int x, int y)
    {
        int along = (x + (y / 8 % 2 * 8)) % 32;
        return (along % 16, y % 8) switch
        {
            (15, _) or (_, 7) => 0x887880,
            (0, _) or (_, 0) => 0xe8dccc,
            _ when Chance(x, y) < 8 => 0xb0a098,
            _ => Chance(along / 16, y / 8) < 50 ? 0xd0c0b0 : 0xc4b4a8,
        };
    }

    public static int Water(int x, int y) =>
        (Wave(y + (1.5f * Wave(x, 16)), 8) + Wave(x + (y / 8 * 8), 32)) switch
        {
            > 1.7f => 0x88d0f0,
            > 0.8f => 0x3898d8,
            _ => 0x2880c8,
        };

    // A puff is the top half of a disc.
    private static bool IsInPuff(int x, int y) =>
        Array.Exists(Puffs, puff => y <= puff.Y && Colors.Oval(x - puff.X, y - puff.Y) < puff.Radius);

    private static float Wave(float place, float period) => SinCosDegrees(place * 360 / period).Sin;
}
