using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>The layers of dusk behind the level. Each repeats from side to side.</summary>
internal static class ArcadeBackdrop
{
    private const int Width = 320;

    public static PixelArt Sky() => new(Width, 180, (x, y) =>
    {
        float moon = Oval(x - 56, y - 42);
        if (moon < 17)
        {
            bool isCrater = Oval(x - 50, y - 37) < 3.5f || Oval(x - 61, y - 48) < 4.5f || Oval(x - 62, y - 35) < 2;
            return isCrater || Oval(x - 59, y - 39) > 17 ? 'c' : 'w';
        }

        float star = Noise.Hash(x, y, 3);
        if (star < 0.006f * (1 - (y / 100f)))
        {
            return star < 0.001f ? 'w' : 's';
        }

        // Flat bands, dithered only where they meet.
        float band = ((y / 118f * y / 118f) + (0.3f * Step(44, 12, moon))) * 7;
        float place = (MathF.Floor(band) + Step(0.55f, 1, Fraction(band))) / 7;
        return PixelArt.Dither("nNpPvVrR", place, x, y);
    });

    public static PixelArt Clouds() => new(Width, 64, (x, y) =>
    {
        if (!IsCloud(y))
        {
            return PixelArt.Clear;
        }

        return IsCloud(y + 2) ? 'v' : 'r';

        bool IsCloud(int row)
        {
            var (u, v) = ((float)x / Width, row / 64f);
            float density = (Noise.Smooth(u, v, 4, 7, 8) * 0.8f) + (Noise.Smooth(u, v, 20, 16, 9) * 0.2f);
            return density - Step(20, 34, Math.Abs(row - 32)) >= 0.68f;
        }
    });

    /// <summary>Far peaks, with the keep on one of them.</summary>
    public static PixelArt Mountains()
    {
        var keep = PixelArt.Frames("""
            .........p..........
            ........ppp.........
            ........ppp.........
            .......ppppp........
            ........ppp.....p.p.
            .p.p....pyp.....ppp.
            .ppp....ppp.....ppp.
            .ppp..p.ppp.p...pyp.
            .pyp..ppppppp...ppp.
            .ppp.ppppppppp.pppp.
            .pppppppypypppppppp.
            .pppppppppppppppppp.
            pppppppppppppppppppp
            pppppppppppppppppppp
            """)[0];
        (int X, int Top)[] peaks = [(30, 26), (92, 8), (140, 34), (205, 20), (275, 30), (350, 26), (-45, 30)];
        return new PixelArt(Width, 110, (x, y) =>
        {
            var peak = peaks.MinBy(peak => peak.Top + (Math.Abs(x - peak.X) * 0.7f));
            float rough = Noise.Smooth((float)x / Width, 0, 40, 1, 2) * 4;
            bool isUnderKeep = peak.X == 205;
            float ridge = Math.Max(peak.Top + (Math.Abs(x - peak.X) * 0.7f) + rough, isUnderKeep ? 29 : 0);
            bool isLit = !isUnderKeep && x - peak.X > (Noise.Smooth(0, y / 110f, 1, 22, peak.X) * 8) - 4;
            string ramp = isLit ? "vPPp" : "pppp";
            return y < ridge ? PixelArt.Clear : PixelArt.Dither(ramp, (y - 10) / 70f, x, y);
        }).With(keep, 195, 17);
    }

    public static PixelArt Pines(char shade, int seed, int tallest) => new(Width, 110, (x, y) =>
    {
        bool IsInTree(int tree)
        {
            int index = Noise.Wrap(tree, Width / 16);
            float top = 44 - Noise.Between(tallest / 3f, tallest, index, seed);
            float down = y - top;
            float middle = (tree * 16) + (int)Noise.Between(0, 10, index, seed + 1);
            return down >= 0 && Math.Abs(x - middle) <= (down * 0.22f) + (down % 6 * 0.45f);
        }

        return y > 48 || Enumerable.Range((x / 16) - 2, 5).Any(IsInTree) ? shade : PixelArt.Clear;
    });
}
