using static Mirrorkeep.Art.Colors;

namespace Mirrorkeep.Art;

/// <summary>Ground, plants, wood and water.</summary>
internal static class NatureTextures
{
    private static readonly int[] Greens = [0x24482c, 0x3c7034, 0x68a03c, 0xa0c850, 0xd4e478];

    public static Picture Grass()
    {
        var picture = new Picture(256, 256, (u, v) => Solid(Ramp(Shade(u, v) - 0.06f, Greens)));
        for (int i = 0; i < 3600; i++)
        {
            var root = new Vector2(Noise.Hash(i, 1), Noise.Hash(i, 2));
            float shade = Shade(root.X, root.Y) + Noise.Between(-0.08f, 0.08f, i, 3);
            var blade = new Vector2(Noise.Between(-4, 4, i, 4), Noise.Between(-11, -6, i, 5));
            var at = root * 256;
            picture.Dab(at, at + blade, 1.4f, Ramp(shade - 0.1f, Greens), Ramp(shade + 0.16f, Greens));
        }

        for (int i = 0; i < 22; i++)
        {
            var at = new Vector2(Noise.Hash(i, 6), Noise.Hash(i, 7)) * 256;
            picture.Dab(at, at + new Vector2(3, 1), 1.6f, Rgb(0xfff8e0), Rgb(i % 2 == 0 ? 0xffd850 : 0xffffff));
        }

        return picture;

        static float Shade(float u, float v) => 0.24f + (Noise.Cloudy(u, v, 4, 100, 3) * 0.52f);
    }

    public static Picture Leaves()
    {
        var picture = new Picture(128, 128, (_, _) => Solid(Rgb(0x888888)));
        for (int i = 0; i < 700; i++)
        {
            var at = new Vector2(Noise.Hash(i, 10), Noise.Hash(i, 11)) * 128;
            var color = new Vector3(0.66f + (i / 2400f) + Noise.Between(-0.08f, 0.08f, i, 12));
            picture.Dab(at, at + new Vector2(Noise.Between(-8, 8, i, 13), 10), 3.6f, color * 0.75f, color * 1.15f);
        }

        return picture;
    }

    /// <summary>A grey spray of leaves, which a model's vertices colour.</summary>
    public static Picture Spray()
    {
        var picture = new Picture(128, 128, (_, _) => new Vector4(0.6f, 0.6f, 0.6f, 0));
        for (int i = 0; i < 190; i++)
        {
            var (sin, cos) = SinCosDegrees(Noise.Hash(i, 20) * 360);
            var outward = new Vector2(cos, sin);
            var at = new Vector2(64, 62) + (outward * MathF.Sqrt(1 - (i / 190f)) * Noise.Between(36, 48, i, 21));
            var color = new Vector3(0.86f - (sin * 0.1f) + Noise.Between(-0.1f, 0.16f, i, 22));
            picture.Dab(at, at + (outward * 10) + new Vector2(0, 4), 4, color * 0.75f, color * 1.15f);
        }

        return picture.CutOut();
    }

    public static Picture Ivy()
    {
        var picture = new Picture(128, 128, (_, _) => new Vector4(Rgb(0x3c7034), 0));
        for (int i = 0; i < 420; i++)
        {
            int strand = i % 11;
            float taper = 1 - (Math.Abs(strand - 5) * 0.1f);
            float y = 3 + (Noise.Hash(i, 30) * Noise.Between(40, 116, strand, 31) * taper);
            var at = new Vector2(14 + (strand * 10) + (Sin((y * 0.12f) + strand) * 3), y);
            float shade = 0.2f + (Noise.Hash(i, 32) * 0.5f);
            var leaf = new Vector2(Noise.Between(-6, 6, i, 33), 6);
            picture.Dab(at, at + leaf, 2.8f, Ramp(shade - 0.15f, Greens), Ramp(shade + 0.15f, Greens));
        }

        return picture.CutOut();
    }

    /// <summary>A clump of blades, some of which end in a flower or a bulrush's head.</summary>
    public static Picture Clump(int[] blades, int head, float headLength)
    {
        var picture = new Picture(128, 128, (_, _) => new Vector4(Ramp(0.5f, blades), 0));
        for (int i = 0; i < 34; i++)
        {
            float lean = Noise.Between(-1, 1, i, 40);
            var root = new Vector2(64 + (lean * 26), 122);
            var tip = new Vector2(64 + (lean * 54), Noise.Between(18, 66, i, 41) + (lean * lean * 24));
            picture.Dab(root, tip, 2.8f, Ramp(0.15f, blades), Ramp(Noise.Between(0.6f, 1, i, 42), blades));
            if (i % 5 == 0)
            {
                var along = Normalize(tip - root) * headLength;
                picture.Dab(tip - along, tip + (along * 0.5f), 4.6f, Rgb(head) * 0.8f, Rgb(head));
            }
        }

        return picture.CutOut();
    }

    public static Picture Flowers() => Clump(Greens, 0xfff0c8, 6);

    public static Picture Reeds() => Clump([0x24382c, 0x587040, 0xb0b868], 0x7c4c2c, 16);

    public static Picture Bark() => Picture.Relief(128, 1.2f, (u, v) =>
    {
        var (id, edge, _) = Noise.Cells(u, v, 9, 2, 110);
        float ridge = Step(0, 0.4f, edge);
        float shade = (ridge * 0.45f) + (id * 0.2f) + 0.1f + StoneTextures.Mottle(u, v, 111);
        return (Ramp(shade, 0x302430, 0x60483c, 0x8c6c4c, 0xb4946c), ridge);
    });

    public static Picture Planks() => Picture.Relief(128, 1, (u, v) =>
    {
        int plank = (int)(u * 5);
        float across = Fraction(u * 5);
        float grain = Noise.Smooth(u, v + (plank * 0.37f), 50, 3, 120);
        float face = Step(0, 0.12f, Math.Min(across, 1 - across));
        float nail = Step(0.022f, 0.012f, Oval((across - 0.5f) / 5, Math.Abs(v - 0.5f) - 0.4f));
        float shade = (0.3f + (Noise.Hash(plank, 121) * 0.3f) + (grain * 0.35f)) * Lerp(0.2f, 1, face);
        return (Mix(Ramp(shade, 0x34242c, 0x74503a, 0xac7c4c, 0xd4ac70), 0x484858, nail), face + (grain * 0.3f) + nail);
    });

    public static Picture Water() => new(128, 128, (u, v) =>
    {
        var sway = new Vector2(Noise.Smooth(u, v, 6, 6, 130), Noise.Smooth(u, v, 6, 6, 131)) * 0.08f;
        var cell = Noise.Cells(u + sway.X, v + sway.Y, 4, 5, 132);
        float glint = Step(0.14f, 0, cell.Edge) * Noise.Smooth(u, v, 4, 4, 133);
        return Solid(new Vector3(0.6f + (Noise.Cloudy(u, v, 3, 134) * 0.2f) + (glint * 0.25f)));
    });

    public static Picture Lily() => new(128, 128, (u, v) =>
    {
        var (x, y) = (u - 0.5f, v - 0.5f);
        float vein = Step(0.09f, 0, Math.Abs(Fraction(Atan2(y, x) * 7 / MathF.PI) - 0.5f) * Oval(x, y) * 5);
        float shade = 0.42f + (Oval(x, y) * 0.4f) + (vein * 0.2f) + (StoneTextures.Mottle(u, v, 140) * 0.5f);
        return Solid(Mix(Ramp(shade, Greens), 0xd87880, Step(0.44f, 0.49f, Oval(x, y))));
    });
}
