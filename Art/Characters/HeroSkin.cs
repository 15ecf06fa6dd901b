using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The hero's texture: the head, once round, above a strip for each other part.</summary>
internal sealed record HeroSkin(int Fur, int Tips, int Tunic, int Scarf, int Eyes)
{
    private const float HeadShare = 0.75f;
    private const int Cream = 0xfff4dc;
    private const int Ink = 0x241820;

    /// <summary>The strips, from left to right. The top of each is the far end of its part.</summary>
    public enum Strip
    {
        Tail,
        Limb,
        Tunic,
        Scarf,
        Cream,
        Leather,
        Gold,
        Ink,
    }

    public static HeroSkin Red => new(0xff8c34, 0x50302c, 0x2890a8, 0xe83040, 0x309858);

    public static HeroSkin Arctic => new(0xe8eefc, 0x6878a8, 0x7848b8, 0xffc030, 0x3888e8);

    public static Vector4 Head => new(0, 0.01f, 1, 0.73f);

    public static Vector4 RegionOf(Strip strip) => new(((int)strip + 0.4f) / 8, 0.77f, 0.2f / 8, 0.21f);

    public Picture Paint() => new(256, 256, (u, v) => v < HeadShare
        ? Solid(Face(round: Math.Abs(u - 0.5f) * 360, up: 90 - (v / HeadShare * 180)))
        : Solid(Part((Strip)(int)(u * 8), down: (v - HeadShare) / (1 - HeadShare))));

    // Places on the head are in degrees, from the nose.
    private Vector3 Face(float round, float up)
    {
        var color = Rgb(Fur) * (0.94f + (Noise.Smooth(round / 360, up / 180, 60, 8, 500) * 0.08f));
        float cheek = -8 + (Math.Abs(Fraction(round / 14) - 0.5f) * 6) - (Step(70, 125, round) * 80);
        color = Mix(color, Cream, Step(cheek + 1, cheek - 1, up));
        color = Mix(color, Cream, Step(1.1f, 0.9f, Oval(round - 30, up - 42 + ((round - 30) * 0.3f), 9, 4)));
        float eye = Oval(round - 30, up - 11, 16, 21);
        color = Mix(color, Ink, Step(1.1f, 1, Oval(round - 30.5f, up - 12.5f, 16.5f, 22)));
        color = Mix(color, 0xffffff, Step(0.96f, 0.88f, eye));
        color = Mix(color, Eyes, Step(1.05f, 0.95f, Oval(round - 27, up - 10, 10.5f, 15.5f)));
        color = Mix(color, Ink, Step(1.1f, 0.9f, Oval(round - 26.5f, up - 11, 7, 11)));
        return Mix(color, 0xffffff, Step(1.2f, 0.8f, Oval(round - 30, up - 18, 3.6f, 4.6f)));
    }

    private Vector3 Part(Strip strip, float down) => strip switch
    {
        Strip.Tail => Mix(Rgb(Fur), Cream, Step(0.4f, 0.34f, down)),
        Strip.Limb => Mix(Rgb(Fur), Tips, Step(0.45f, 0.35f, down)),
        Strip.Tunic => Mix(Rgb(Tunic), 0xffd870, Step(0.8f, 0.83f, down)),
        Strip.Scarf => Rgb(Scarf) * (1 - (down * 0.15f)),
        Strip.Cream => Rgb(Cream),
        Strip.Leather => Ramp(down, 0x9c6838, 0x68402c),
        Strip.Gold => Ramp(down, 0xffe488, 0xd89030),
        _ => Rgb(Ink),
    };
}
