using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The small textures of the 3D examples.</summary>
internal static class ExampleTextures
{
    private const int Size = 32;

    /// <summary>Four bevelled tiles, of slate and cream.</summary>
    public static Picture Tiles() => new(Size, Size, (u, v) =>
    {
        bool isSlate = (u < 0.5f) == (v < 0.5f);
        var (x, y) = ((int)(Fraction(u * 2) * 16), (int)(Fraction(v * 2) * 16));
        float bevel = (x, y) switch
        {
            (15, _) or (_, 15) => 0.8f,
            (0, _) or (_, 0) => 1.1f,
            _ => 1,
        };
        float mottle = Lerp(0.95f, 1.05f, Noise.Cloudy(u, v, 4, 900, 2));
        return Solid(Rgb(isSlate ? 0x506480 : 0xe4dac6) * bevel * mottle);
    });

    public static Picture Bricks() => new(Size, Size, (u, v) =>
    {
        var (id, x, y) = BrickAt(u, v);
        if (x > 15 || y > 7)
        {
            return Solid(Rgb(0x5c504c));
        }

        float light = y < 1 ? 1.1f : 1;
        float grain = Lerp(0.92f, 1.08f, Noise.Smooth(u, v, 16, 16, 911));
        return Solid(Ramp(id, 0xb86448, 0xc88c5c) * light * grain);
    });

    /// <summary>The relief of <see cref="Bricks"/>, at twice its size.</summary>
    public static Picture BrickHeights() => new(Size * 2, Size * 2, (u, v) =>
    {
        var (_, x, y) = BrickAt(u, v);
        float inside = Math.Min(Math.Min(x, 15 - x), Math.Min(y, 7 - y));
        return Solid(new Vector3((Step(-0.25f, 1.25f, inside) * 0.8f) + (Noise.Cloudy(u, v, 8, 912, 2) * 0.2f)));
    });

    public static Picture Grass() => new(Size, Size, (u, v) =>
    {
        float shade = (Noise.Cloudy(u, v, 4, 920, 2) * 0.7f) + (Noise.Smooth(u, v, Size, Size, 922) * 0.3f);
        return Solid(Ramp(shade, 0x3c6c2c, 0x609038, 0x88ac44));
    });

    public static Picture Water() => new(Size, Size, (u, v) =>
    {
        float sway = Noise.Smooth(u, v, 4, 4, 930) * 0.12f;
        float foam = Step(0.16f, 0, Noise.Cells(u + sway, v + sway, 3, 3, 931).Edge);
        return Solid(Mix(Ramp(Noise.Cloudy(u, v, 2, 934, 2), 0x1c54b0, 0x3888d0), 0xd0ecfc, foam * 0.85f));
    });

    /// <summary>Four tiers of boughs on a trunk, lit from the left.</summary>
    public static Picture Fir() => new(Size, 48, (u, v) =>
    {
        const int Needles = 0x2c6c40;
        const float TierHeight = 0.21f;
        float across = u - 0.5f;
        int tier = (int)(v / TierHeight);
        float down = Fraction(v / TierHeight);
        float halfWidth = (tier * 0.075f) + (down * (0.2f + (tier * 0.02f)));
        if (tier < 4 && Math.Abs(across) < halfWidth)
        {
            float shade = 0.25f + (down * 0.35f) - (across * 0.8f) + (Noise.Smooth(u, v, Size, 48, 940) * 0.25f);
            return Solid(Ramp(shade, 0x14483c, Needles, 0x6ca850));
        }

        // Clear texels are green too, so that filtering leaves no dark fringe.
        bool isTrunk = tier == 4 && Math.Abs(across) < 0.06f;
        return isTrunk ? Solid(Rgb(0x68442c)) : new Vector4(Rgb(Needles), 0);
    });

    /// <summary>A mirror ball's view of a desert under a blue sky.</summary>
    public static Picture Chrome() => new(Size * 2, Size * 2, (u, v) =>
    {
        float below = v - 0.5f - ((Noise.Smooth(u, 0, 9, 1, 950) - 0.5f) * 0.06f);
        var color = below < 0
            ? Ramp(-below * 2.6f, 0xf4ece8, 0x6c90dc, 0x2858c8)
            : Ramp(below * 2.6f, 0x301c14, 0x9c6c44, 0xf0b070);
        color = Mix(color, 0xffffff, Step(0.09f, 0.04f, Oval(u - 0.33f, v - 0.29f)));
        return Solid(Mix(color, 0xc0b8c0, Step(0.42f, 0.5f, Oval(u - 0.5f, v - 0.5f)) * 0.3f));
    });

    public static Picture Glow() => new(Size, Size, (u, v) =>
    {
        float fade = Unit(1 - Oval(u - 0.5f, v - 0.5f, 0.5f, 0.5f));
        return new Vector4(1, 1, 1, fade * fade * 1.2f);
    });

    /// <summary>A panorama of evening cloud and far hills, which is clear where the sky's own colours show.</summary>
    public static Picture Clouds() => new(256, 128, (u, v) =>
    {
        float up = (0.5f - v) * 2;
        float density = Noise.Cloudy(u, v * 2, 7, 965);
        float underside = density - Noise.Cloudy(u, (v * 2) + 0.03f, 7, 965);
        var color = Ramp(0.5f + (underside * 4) - (up * 0.5f), 0x805088, 0xe08888, 0xffd0a0);
        var cloud = new Vector4(color, Step(0.3f, 0.56f, density) * Step(0.06f, 0.16f, up) * Step(0.85f, 0.6f, up));

        float ridge = (Noise.Cloudy(u, 0, 16, 960, 2) * 0.11f) - 0.01f;
        var hills = Solid(Ramp(Step(0.06f, 0, up), 0x583c6c, 0x985868));
        return Lerp(cloud, hills, Step(0.012f, -0.012f, up - ridge));
    });

    // Which brick a place is in, and where in it, in the texels of a brick of 16 by 8.
    private static (float Id, float X, float Y) BrickAt(float u, float v)
    {
        int row = (int)(v * 4);
        float along = (u * 2) + (row % 2 * 0.5f);
        return (Noise.Hash((int)along % 2, row, 910), Fraction(along) * 16, Fraction(v * 4) * 8);
    }
}
