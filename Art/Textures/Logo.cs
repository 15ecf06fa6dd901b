using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The game's name in bevelled gold, over its own reflection, with a mirror for the O.</summary>
internal static class Logo
{
    private const int Width = 440;
    private const int Height = 124;
    private const float Baseline = 80;

    // A stroke is a line of points with the pen's radius at each, in units of a letter's height, with y up.
    private static readonly Dictionary<char, (float Advance, Pen[][] Strokes)> Letters = new()
    {
        ['M'] = (1.2f,
        [
            [new(0.08f, 0, 0.05f), new(0.16f, 1, 0.06f)],
            [new(0.16f, 1, 0.09f), new(0.52f, 0.2f, 0.07f)],
            [new(0.52f, 0.2f, 0.05f), new(0.88f, 1, 0.05f)],
            [new(0.88f, 1, 0.08f), new(0.95f, 0, 0.1f)],
            Serif(0.08f, 0), Serif(0.95f, 0),
        ]),
        ['I'] = (0.44f, Stem()),
        ['R'] = (0.86f,
        [
            .. Stem(), Bowl(),
            [new(0.28f, 0.48f, 0.07f), new(0.55f, 0.08f, 0.09f), new(0.7f, -0.03f, 0.03f)],
        ]),
        ['P'] = (0.72f, [.. Stem(), Bowl()]),
        ['K'] = (0.9f,
        [
            .. Stem(), Serif(0.56f, 1),
            [new(0.14f, 0.48f, 0.05f), new(0.58f, 1, 0.05f)],
            [new(0.26f, 0.58f, 0.07f), new(0.62f, 0, 0.09f), new(0.9f, -0.24f, 0.06f), new(1.3f, -0.3f, 0.015f)],
        ]),
        ['E'] = (0.78f,
        [
            Upright(),
            [new(0, 1, 0.04f), new(0.5f, 1, 0.055f), new(0.54f, 0.84f, 0.02f)],
            [new(0.1f, 0.53f, 0.045f), new(0.42f, 0.53f, 0.05f)],
            [new(0, 0, 0.04f), new(0.52f, 0, 0.055f), new(0.57f, 0.18f, 0.02f)],
        ]),
        ['O'] = (0.98f,
        [
            [new(0.38f, 1.2f, 0.045f), new(0.76f, 0.5f, 0.075f), new(0.38f, -0.18f, 0.045f)],
            [new(0.38f, -0.18f, 0.045f), new(0, 0.5f, 0.075f), new(0.38f, 1.2f, 0.045f)],
        ]),
    };

    public static Picture Paint()
    {
        var depth = new Picture(Width, Height, (u, v) => Measure(u * Width, v * Height));
        return new Picture(Width, Height, (u, v) =>
        {
            var (x, y) = ((int)(u * Width), (int)(v * Height));
            var letter = Shade(depth, x, y);
            var mirrored = Shade(depth, x + (int)(Sin(y * 0.9f) * 1.6f), (int)(Baseline * 2) + 10 - y);
            float fade = y > Baseline + 5 ? Step(Height, Baseline - 10, y) * 0.55f : 0;
            var reflection = new Vector4(Mix(mirrored.AsVector3(), 0xa8d8ff, 0.55f), mirrored.W * fade);
            return Lerp(reflection, letter with { W = 1 }, letter.W);
        });
    }

    private static Pen[] Upright() => [new(0.1f, 0, 0.095f), new(0.1f, 0.5f, 0.08f), new(0.1f, 1, 0.095f)];

    private static Pen[] Serif(float x, float y) =>
        [new(x - 0.17f, y, 0.025f), new(x, y, 0.06f), new(x + 0.17f, y, 0.025f)];

    private static Pen[][] Stem() => [Upright(), Serif(0.1f, 0), Serif(0.1f, 1)];

    private static Pen[] Bowl() =>
    [
        new(0.1f, 1, 0.05f), new(0.36f, 0.99f, 0.055f), new(0.5f, 0.9f, 0.075f), new(0.55f, 0.75f, 0.085f),
        new(0.49f, 0.59f, 0.075f), new(0.34f, 0.49f, 0.05f), new(0.1f, 0.47f, 0.04f),
    ];

    /// <summary>X is how far inside a stroke a pixel is, and Y is 1 on the mirror's glass.</summary>
    private static Vector4 Measure(float x, float y)
    {
        float left = 22;
        float inside = -99;
        bool isGlass = false;
        foreach (char name in "MIRRORKEEP")
        {
            float size = name == 'M' ? 62 : 44;
            var point = new Vector2(x - left, Baseline - y) / size;
            foreach (var stroke in Letters[name].Strokes)
            {
                inside = Math.Max(inside, DepthIn(stroke, point) * size);
            }

            isGlass |= name == 'O' && (Math.Abs(point.X - 0.38f) / 0.38f) + (Math.Abs(point.Y - 0.5f) / 0.69f) < 1;
            left += Letters[name].Advance * size;
        }

        return new Vector4(inside + 0.5f, isGlass ? 1 : 0, 0, 0);
    }

    private static float DepthIn(Pen[] stroke, Vector2 point)
    {
        float depth = float.MinValue;
        for (int i = 1; i < stroke.Length; i++)
        {
            var (from, to) = (stroke[i - 1], stroke[i]);
            float radius = Lerp(from.Radius, to.Radius, AlongLine(point, from.Place, to.Place));
            depth = Math.Max(depth, radius - ToLine(point, from.Place, to.Place));
        }

        return depth;
    }

    private static Vector4 Shade(Picture depth, int x, int y)
    {
        float inside = depth[x, y].X;
        float slope = depth[x + 1, y + 1].X - depth[x - 1, y - 1].X;
        var gold = Ramp(0.62f + (slope * 0.13f) - ((y - 56) / 130f), 0x8c3c1c, 0xe08828, 0xffd060, 0xfffce0);
        var edge = depth[x, y].Y > 0 && inside < -1
            ? Ramp(Fraction((x + y) / 34f), 0x68b8f8, 0xffffff, 0xa0e0ff, 0x5888e8)
            : Rgb(0x281430);
        float shadow = Step(-3, -1, depth[x - 1, y - 2].X) * 0.8f;
        float cover = Math.Max(Math.Max(Step(-3, -2, inside), shadow), depth[x, y].Y);
        return new Vector4(Lerp(edge, gold, Step(-0.5f, 0.5f, inside)), cover);
    }

    private readonly record struct Pen(float X, float Y, float Radius)
    {
        public Vector2 Place => new(X, Y);
    }
}
