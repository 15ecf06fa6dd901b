using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The icons and frames of the HUD and the menus.</summary>
internal static class InterfacePictures
{
    private const int Ink = 0x201430;

    private static readonly int[] Empty = [0x302848, 0x484060];

    public static Picture Heart(bool isFull) => Icon(24, 24, isFull ? [0x901838, 0xf03850, 0xffc0c0] : Empty, (x, y) =>
        Lobe(new Vector2(Math.Abs(x), y)));

    public static Picture Shard(bool isFull) => Icon(18, 28, isFull ? [0x4868d8, 0xb0e8ff, 0xffffff] : Empty, (x, y) =>
        (0.86f - Math.Abs(x + (y * 0.15f)) - (y < -0.25f ? (-0.25f - y) * 1.3f : (y + 0.25f) * 0.74f)) * 0.55f);

    public static Picture Gem() => Icon(18, 18, [0xb85818, 0xffb030, 0xffe878, 0xffffff], (x, y) =>
        (0.85f - (Math.Abs(x) * 1.15f) - Math.Abs(y)) * 0.66f);

    /// <summary>A nine-slice frame with a gilt line and studded corners.</summary>
    public static Picture Frame() => new(48, 48, (u, v) =>
    {
        var (x, y) = (24 - Math.Abs((u * 48) - 24), 24 - Math.Abs((v * 48) - 24));
        float edge = Math.Min(x, y) - 2;
        float stud = Math.Abs(x - 4.5f) + Math.Abs(y - 4.5f);
        var gold = Solid(Ramp(v, 0xffe090, 0xc08030));
        return (stud, edge) switch
        {
            ( < 1.5f, _) => Solid(Rgb(0xa0e8ff)),
            ( < 3.5f, _) => gold,
            ( < 4.5f, _) => Solid(Rgb(Ink)),
            (_, < 0) => Vector4.Zero,
            (_, > 1 and < 2) => gold,
            (_, > 3 and < 4) => Solid(Rgb(0x54407c)),
            _ => new Vector4(Rgb(0x1c1434), edge < 4 ? 1 : 0.9f),
        };
    });

    /// <summary>A gilt line with a diamond in the middle, to go under a heading.</summary>
    public static Picture Flourish() => new(201, 9, (u, v) =>
    {
        var (x, y) = (Math.Abs(u - 0.5f) * 201, Math.Abs(v - 0.5f) * 9);
        return (x + y) switch
        {
            < 2.5f => Solid(Rgb(0xe0f8ff)),
            < 4.5f => Solid(Rgb(0xffd070)),
            _ => new Vector4(Rgb(0xffd070), y < 0.5f && x > 7 ? Step(100, 40, x) : 0),
        };
    });

    // Half of a heart: a stroke that thins from the lobe to the point.
    private static float Lobe(Vector2 point)
    {
        var (top, tip) = (new Vector2(0.38f, -0.32f), new Vector2(0, 0.75f));
        return Enumerable.Range(0, 17).Max(i => Lerp(0.46f, 0.08f, i / 16f) - Length(point - Lerp(top, tip, i / 16f)));
    }

    /// <summary>An outlined, bevelled shape, from how far inside it each point is.</summary>
    private static Picture Icon(int width, int height, int[] colors, Func<float, float, float> inside) =>
        new(width, height, (u, v) =>
        {
            var (x, y) = (((u * 2) - 1) * 1.08f, ((v * 2) - 1) * 1.08f);
            float depth = inside(x, y);
            float slope = inside(x + 0.08f, y + 0.08f) - inside(x - 0.08f, y - 0.08f);
            var color = Ramp(0.42f + (slope * 1.7f) - (y * 0.12f), colors);
            return new Vector4(Lerp(Rgb(Ink), color, Step(-0.02f, 0.05f, depth)), Step(-0.17f, -0.1f, depth));
        });
}
