using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>A panorama of peaks that stand out of a sea of cloud.</summary>
/// <param name="Air">The colours from the horizon to overhead.</param>
/// <param name="Cloud">The colours of cloud, from its shade to its lit edge.</param>
/// <param name="Peak">The colour of the nearest mountains.</param>
/// <param name="Light">The colour of the sun or moon.</param>
/// <param name="Orb">Where the sun or moon is, across and down.</param>
/// <param name="Stars">How bright the stars are.</param>
internal sealed record SkyPainting(int[] Air, int[] Cloud, int Peak, int Light, Vector2 Orb, float Stars)
{
    private const int Width = 1536;
    private const int Height = Width / 2;
    private const float OrbRadius = 0.024f;

    public static SkyPainting Sunset => new(
        Air: [0xffd8a0, 0xf8a888, 0xb088b8, 0x6070b8, 0x384c98],
        Cloud: [0x8870a8, 0xe098a0, 0xffd0a0, 0xfff4d0],
        Peak: 0x6c5890, Light: 0xfff0b8, Orb: new(0.36f, 0.44f), Stars: 0);

    public static SkyPainting Night => new(
        Air: [0x8c4890, 0x4c2c78, 0x241c54, 0x141238, 0x0c0c28],
        Cloud: [0x241c4c, 0x4c3478, 0x8860b0, 0xd0b0e8],
        Peak: 0x20183c, Light: 0xe8e0ff, Orb: new(0.56f, 0.39f), Stars: 1);

    public static SkyPainting Morning => new(
        Air: [0xfff0d0, 0xc0e0f0, 0x80bcf0, 0x5898e8, 0x3c78d8],
        Cloud: [0x98a8d8, 0xd0d4f0, 0xfff4e8, 0xffffff],
        Peak: 0x6c88b8, Light: 0xfffce0, Orb: new(0.58f, 0.42f), Stars: 0);

    public Picture Paint() => new(Width, Height, (u, v) =>
    {
        float up = (0.5f - v) * 2;
        float fromOrb = Oval((Fraction(u - Orb.X + 0.5f) - 0.5f) * 2, v - Orb.Y);
        var color = Ramp(MathF.Sqrt(Math.Max(up, 0) * 1.5f), Air);
        float star = Step(0.996f, 1, Noise.Hash((int)(u * Width), (int)(v * Height), 400));
        color = Mix(color, 0xffffff, star * Stars * Step(0.03f, 0.2f, up));
        color = Mix(color, Light, (Step(0.2f, 0, fromOrb) * 0.25f) + (Step(0.06f, 0.01f, fromOrb) * 0.3f));
        if (fromOrb < OrbRadius)
        {
            float craters = Stars * Step(0.45f, 0.7f, Noise.Cloudy(u * 2, v, 64, 401, 2)) * 0.4f;
            color = Mix(color, Light, Step(OrbRadius, 0.022f, fromOrb) * (1 - craters));
        }

        color = up > 0 ? Clouds(color, u, up, cover: 0.53f) : color;
        color = Peaks(color, u, up);
        if (up < 0)
        {
            var sea = Clouds(Ramp(0.3f, Cloud), u, -up, cover: 0.25f);
            color = Lerp(color, Lerp(Rgb(Air[0]), sea, Step(0.02f, -0.16f, up)), Step(-0.005f, -0.04f, up));
        }

        // Fewer levels make the file half the size, and filtering hides the steps.
        return Solid(Vector3.Round(color * 85) / 85);
    });

    private Vector3 Clouds(Vector3 behind, float u, float up, float cover)
    {
        var (sin, cos) = SinCos(u * MathF.Tau);
        var place = new Vector2(sin, cos) * (1 - up) / (up + 0.16f) / 16;
        float density = Noise.Cloudy(place.X, place.Y, 18, 410, 5);
        if (density <= cover)
        {
            return behind;
        }

        float lit = density - Noise.Cloudy(place.X * 1.035f, place.Y * 1.035f, 18, 410, 5);
        var cloud = Ramp(0.52f + (lit * 3.4f) - (up * 0.4f), Cloud);
        return Lerp(behind, cloud, Step(cover, cover + 0.1f, density) * Step(0.01f, 0.1f, up) * 0.9f);
    }

    private Vector3 Peaks(Vector3 color, float u, float up)
    {
        for (int range = 0; range < 3 && Math.Abs(up) < 0.2f; range++)
        {
            float ridge = Ridge(u, range);
            float facing = Ridge(u + 0.002f + ((ridge - up) * 0.05f), range) - Ridge(u + ((ridge - up) * 0.05f), range);
            var rock = Mix(Rgb(Peak), Cloud[2], Step(0, 0.003f, facing) * 0.16f);
            rock = Mix(rock, Air[0], (0.62f - (range * 0.26f)) + (Step(0.05f, -0.03f, up) * 0.45f));
            color = Lerp(color, rock, Step(0.002f, -0.002f, up - ridge));
        }

        return color;

        static float Ridge(float u, int range)
        {
            float height = 0;
            for (int octave = 0; octave < 4; octave++)
            {
                int count = (19 - (range * 4)) << octave;
                int step = (int)(u * count);
                float from = Noise.Hash(step % count, range, 420 + octave);
                float to = Noise.Hash((step + 1) % count, range, 420 + octave);
                height += Lerp(from, to, Fraction(u * count)) / (1 << octave);
            }

            return (height * (0.075f + (range * 0.018f))) - 0.02f - (range * 0.035f);
        }
    }
}
