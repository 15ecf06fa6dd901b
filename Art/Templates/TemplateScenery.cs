using RetroEngine.Raster;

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
        bool Covers(int down) => Array.Exists(Puffs, puff =>
            down <= puff.Y
                && ((x - puff.X) * (x - puff.X)) + ((down - puff.Y) * (down - puff.Y)) < puff.Radius * puff.Radius);
        return !Covers(y) ? 0 : Covers(y + 2) ? 0xffffff : 0xd8e4f8;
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
                return isSnow ? (isLit ? 0xf4f8ff : 0xc4d0f0) : (isLit ? 0x98acdc : 0x8094cc);
            }
        }

        return 0;
    }

    public static int Hills(int x, int y)
    {
        float near = y - (36 + (7 * Wave(x + 40, 128)) + (4 * Wave(x, 256)));
        float far = y - (18 + (9 * Wave(x, 256)) + (5 * Wave(x + 20, 64)));
        return near >= 2 ? 0x488c84 : near >= 0 ? 0x58a088 : far >= 2 ? 0x6cb09c : far >= 0 ? 0x88c8a4 : 0;
    }

    public static int Grass(int x, int y) => TemplateArt.Chance(x, y / 2) switch
    {
        < 8 => 0x88d060,
        < 18 => 0x58a848,
        _ => ((x / 16) + (y / 16)) % 2 == 0 ? 0x70c054 : 0x66b650,
    };

    public static int Stone(int x, int y)
    {
        int along = (x + (y / 8 % 2 * 8)) % 32;
        return y % 8 == 7 || along % 16 == 15 ? 0x887880
            : y % 8 == 0 || along % 16 == 0 ? 0xe8dccc
            : TemplateArt.Chance(x, y) < 8 ? 0xb0a098
            : TemplateArt.Chance(along / 16, y / 8) < 50 ? 0xd0c0b0 : 0xc4b4a8;
    }

    public static int Water(int x, int y) =>
        (Wave(y + (1.5f * Wave(x, 16)), 8) + Wave(x + (y / 8 * 8), 32)) switch
        {
            > 1.7f => 0x88d0f0,
            > 0.8f => 0x3898d8,
            _ => 0x2880c8,
        };

    private static float Wave(float place, float period) => PortableMath.SinCosDegrees(place * 360 / period).Sin;
}
