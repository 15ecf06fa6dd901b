using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>Walls, floors and rock.</summary>
internal static class StoneTextures
{
    public static Picture Wall() => Picture.Relief(256, 1.1f, (u, v) =>
    {
        var (id, edge, down) = Courses(u, v, 4, 8, 1);
        float shade = 0.25f + (id * 0.45f) + Mottle(u, v, 3) - (down * 0.16f);
        var color = Ramp(shade, 0x77707a, 0xa89c8e, 0xcdbfa2, 0xe8dcbc);
        color = Mix(color, 0xc09a78, Step(0.8f, 0.9f, Fraction(id * 7)) * 0.45f);
        return Weather(u, v, color, edge, moss: 0.6f);
    });

    public static Picture Paving() => Picture.Relief(256, 0.8f, (u, v) =>
    {
        var (id, edge, _) = Noise.Cells(u, v, 5, 5, 8);
        var color = Ramp(0.3f + (id * 0.45f) + Mottle(u, v, 5), 0x80787c, 0xaea290, 0xd0c2a4, 0xe6d9ba);
        return Weather(u, v, color, (edge * 0.09f) + (Mottle(u, v, 9) * 0.012f), moss: 0.52f);
    });

    public static Picture Flagstones() => Picture.Relief(256, 0.7f, (u, v) =>
    {
        var (id, edge, _) = Courses(u, v, 3, 4, 14);
        var color = Ramp(0.4f + (id * 0.3f) + Mottle(u, v, 15), 0x8a888c, 0xb4b0a4, 0xd4cfbc, 0xeae4d0);
        return Weather(u, v, color, edge, moss: 0.72f);
    });

    /// <summary>Smooth stone, for mouldings and statues.</summary>
    public static Picture Dressed() => Picture.Relief(128, 0.7f, (u, v) =>
    {
        float crack = Crack(u, v, 21);
        var color = Ramp(0.62f + Mottle(u, v, 20) - (crack * 0.3f), 0x8c8488, 0xbfb4a2, 0xdfd3b8, 0xf4ecd4);
        color = Mix(color, 0x93a060, Step(0.62f, 0.75f, Noise.Cloudy(u, v, 3, 23)) * 0.45f);
        return (color, (Noise.Cloudy(u, v, 8, 22) * 0.9f) - (crack * 0.4f));
    });

    public static Picture Cliff() => Picture.Relief(128, 1.3f, (u, v) =>
    {
        var (id, edge, middle) = Noise.Cells(u + (Mottle(u, v, 30) * 0.08f), v, 5, 3, 31);
        float strata = Noise.Smooth(u, v, 3, 22, 32);
        float shade = 0.25f + (id * 0.3f) + (strata * 0.25f) + Mottle(u, v, 33);
        var color = Ramp(shade, 0x4c4658, 0x7c6f70, 0xa8937e, 0xc8b494);
        return (color * Lerp(0.6f, 1, Step(0, 0.14f, edge)), Step(0, 0.3f, edge) - middle + (strata * 0.5f));
    });

    public static Picture Marble() => Picture.Relief(256, 0.5f, (u, v) =>
    {
        var (x, y) = (Fraction((u + v) * 2), Fraction((u - v) * 2));
        bool isDark = (((int)MathF.Floor((u + v) * 2) + (int)MathF.Floor((u - v) * 2)) & 1) == 0;
        float edge = Math.Min(Math.Min(x, 1 - x), Math.Min(y, 1 - y));
        float vein = Step(0.03f, 0, Math.Abs(Noise.Cloudy(u, v, 4, isDark ? 40 : 45) - 0.5f));
        float shade = 0.5f + Mottle(u, v, 41) + (vein * 0.25f);
        var color = isDark ? Ramp(shade, 0x101a3c, 0x1e2e5c, 0x4a62a0) : Ramp(shade, 0x4058a0, 0x6080c8, 0xa8c0f0);
        return (Mix(color, 0xd8b060, Step(0.022f, 0.01f, edge)), Step(0, 0.03f, edge));
    });

    /// <summary>A wall of burial niches, with a skull in each.</summary>
    public static Picture Ossuary() => Picture.Relief(256, 1.1f, (u, v) =>
    {
        var (id, edge, down) = Courses(u, v, 6, 10, 50);
        float shade = 0.3f + (id * 0.4f) + Mottle(u, v, 51) - (down * 0.15f);
        var stone = Ramp(shade, 0x686c74, 0x9a9c94, 0xc4c2ac, 0xdcd8c0);
        var wall = Weather(u, v, stone, edge, moss: 0.64f);
        var (x, y) = ((Fraction(u * 2) - 0.5f) * 2, (v - 0.55f) * 4);
        float niche = y < 0 ? Oval(x, y, 0.5f, 0.55f) : Math.Max(Math.Abs(x) / 0.5f, y / 0.5f);
        if (niche > 1)
        {
            return niche > 1.26f
                ? wall
                : (Ramp(0.6f + Mottle(u, v, 52), 0x8a8c88, 0xe0dcc4), 1.2f + Step(1.26f, 1.15f, niche));
        }

        float skull = Math.Min(Oval(x, y - 0.1f, 0.25f, 0.24f), Oval(x, y - 0.33f, 0.15f, 0.16f));
        float holes = Math.Min(Oval(Math.Abs(x) - 0.1f, y - 0.15f, 0.065f, 0.07f), Oval(x, y - 0.27f, 0.03f, 0.045f));
        bool isGap = holes < 1 || (y > 0.36f && Fraction(x * 16) < 0.3f);
        return skull < 1 && !isGap
            ? (Ramp(1 - (skull * skull), 0x8c8468, 0xf4ecd0), 1 - (skull * skull))
            : (Ramp(y + 0.4f, 0x0c1014, 0x30383c), 0);
    });

    public static Picture Roof() => Picture.Relief(128, 1.2f, (u, v) =>
    {
        int row = (int)(v * 6);
        float across = (u * 6) + (row * 0.5f);
        var (x, y) = (Fraction(across) - 0.5f, Fraction(v * 6));
        float inside = Step(1.02f, 0.85f, Oval(x, Math.Max(y - 0.45f, 0), 0.52f, 0.55f));
        float shade = (Noise.Hash((int)across % 6, row, 60) * 0.35f) + (y * 0.5f) + Mottle(u, v, 61);
        return (Ramp(shade * inside, 0x1e2c4c, 0x2f5c7c, 0x4c94a0, 0x8cc8bc), inside * y);
    });

    /// <summary>A carved panel with a sun on it, which marks what can be pushed or ridden.</summary>
    public static Picture Rune() => Picture.Relief(128, 1.2f, (u, v) =>
    {
        var (x, y) = (Math.Abs(u - 0.5f), Math.Abs(v - 0.5f));
        float square = Math.Max(x, y);
        float round = Oval(x, y);
        float rays = 0.24f + (0.09f * Math.Abs(Fraction(Atan2(y, x) * 4 / MathF.PI) - 0.5f) * 2);
        float corona = Step(0.16f, 0.175f, round) * Step(rays + 0.01f, rays - 0.01f, round);
        float gold = Math.Max(Step(0.13f, 0.115f, round), corona);
        float frame = Step(0.37f, 0.4f, square);
        float shade = 0.55f + Mottle(u, v, 70);
        var color = Lerp(Ramp(shade, 0x1c4858, 0x3c8890), Ramp(shade, 0x988c84, 0xf0e4c4), frame);
        return (Lerp(color, Ramp(shade, 0xc88428, 0xffe488), gold), frame + gold - Step(0.46f, 0.5f, square));
    });

    /// <summary>Patchy light and dark, centred on zero, in flat steps like strokes of a brush.</summary>
    public static float Mottle(float u, float v, int seed) =>
        (MathF.Round((Noise.Cloudy(u, v, 8, seed) - 0.5f) * 10) / 22)
            + ((Noise.Smooth(u, v, 64, 64, seed) - 0.5f) * 0.07f);

    /// <summary>Rows of blocks: a block's own number, the distance to its edge, and the way down it.</summary>
    private static (float Id, float Edge, float Down) Courses(float u, float v, int across, int rows, int seed)
    {
        int row = (int)(v * rows);
        float along = (u * across) + (row * 0.5f) + (Noise.Hash(row, 0, seed) * 0.3f);
        int column = (int)along - 1;
        while (along >= Joint(column + 1))
        {
            column++;
        }

        float x = Math.Min(along - Joint(column), Joint(column + 1) - along) / across;
        float down = Fraction(v * rows);
        float y = Math.Min(down, 1 - down) / rows;
        float rounded = 0.024f - Oval(Math.Max(0.024f - x, 0), Math.Max(0.024f - y, 0));
        float chips = (Noise.Cloudy(u, v, 16, seed + 1, 3) - 0.5f) * 0.016f;
        return (Noise.Hash(Noise.Wrap(column, across), row, seed), rounded + chips, down);

        float Joint(int index) => index + (Noise.Hash(Noise.Wrap(index, across), row, seed + 2) * 0.5f);
    }

    private static float Crack(float u, float v, int seed) =>
        Step(0.035f, 0, Noise.Cells(u + (Mottle(u, v, seed) * 0.04f), v, 4, 4, seed).Edge)
        * Step(0.52f, 0.66f, Noise.Smooth(u, v, 5, 5, seed + 5));

    private static (Vector3 Color, float Height) Weather(float u, float v, Vector3 color, float edge, float moss)
    {
        float crack = Crack(u, v, 80);
        color *= 1 - (crack * 0.35f) - (Step(0.55f, 0.9f, Noise.Smooth(u, v, 24, 2, 81)) * 0.1f);
        color = Lerp(color * new Vector3(0.46f, 0.43f, 0.48f), color, Step(0.001f, 0.008f, edge));
        float growth = Noise.Cloudy(u, v, 3, 82, 5) + (Step(0.02f, 0, edge) * 0.12f) - 0.06f;
        var green = Ramp(Noise.Cloudy(u, v, 32, 83, 2), 0x40582c, 0x6c8c3c, 0xa4b858);
        color = Lerp(color, green, Step(moss, moss + 0.06f, growth) * 0.8f);
        return (color, Step(0, 0.018f, edge) + (Noise.Cloudy(u, v, 16, 84, 3) * 0.55f) - (crack * 0.3f));
    }
}
