using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>
/// The marsh's sky: a low moon behind drifts of mist. It is lighter than the fog, so whatever the fog has swallowed
/// still stands against it.
/// </summary>
internal static class MistPainting
{
    // The colour of the marsh's Fog, which the sky must meet at the horizon.
    private const int Fog = 0x4c7470;

    private static readonly Vector2 Moon = new(0.545f, 0.452f);

    public static Picture Paint() => new(1024, 512, (u, v) =>
    {
        float up = (0.5f - v) * 2;
        if (up <= 0)
        {
            return Solid(Rgb(Fog));
        }

        float fromMoon = Oval((u - Moon.X) * 2, v - Moon.Y);
        var color = Ramp(up * 2.4f, 0x689488, 0x6c9c90, 0x486c78, 0x2c4458);
        color = Mix(color, 0xb8dcc0, (Step(0.3f, 0, fromMoon) * 0.3f) + (Step(0.07f, 0, fromMoon) * 0.4f));

        float drifts = (Noise.Smooth(u, v, 14, 70, 430) * 0.65f) + (Noise.Smooth(u, v, 40, 160, 431) * 0.35f);
        color = Mix(color, 0x58807c, Step(0.45f, 0.8f, drifts) * 0.55f);

        // The water is drawn only as far as the camera sees, and must reflect plain fog where it ends.
        color = Mix(color, Fog, Step(0.1f, 0.035f, up));
        return Solid(Mix(color, 0xf0fce0, Step(0.019f, 0.015f, fromMoon) * (1.1f - (drifts * 0.6f))));
    });
}
