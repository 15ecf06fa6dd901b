namespace Mirrorkeep.Art;

/// <summary>Pillars, and things to stand on. The origin of a platform is the middle of its top.</summary>
internal static class Stonework
{
    public static void Pillar(Sculpt sculpt, float height, float radius)
    {
        sculpt.Use(Surface.Dressed, 0xd8d0cc).Box(0, 0, 0, radius * 3, 0.5f, radius * 3, bevel: 0.1f);
        sculpt.Box(0, height - 0.3f, 0, radius * 3, 0.3f, radius * 3);
        sculpt.Use(Surface.Dressed);
        sculpt.Lathe(
            8, Finish.Turned,
            (radius * 1.35f, 0.5f), (radius * 1.35f, 0.7f), (radius, 0.9f),
            (radius * 0.95f, height / 2), (radius * 0.9f, height - 1.2f));
        sculpt.Use(Surface.Dressed, 0xffd890);
        sculpt.Lathe(
            8, Finish.Turned,
            (radius * 1.1f, height - 1.25f), (radius * 0.92f, height - 1), (radius * 1.45f, height - 0.3f));
    }

    public static void Stump(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed, 0xd8d0cc).Box(0, 0, 0, 1.5f, 0.5f, 1.5f, bevel: 0.1f);
        var broken = Sculpt.Ring(8, 0, _ => 0.5f).Select(point => point with { Y = 2.2f + (point.X * 0.7f) });
        sculpt.Use(Surface.Dressed);
        sculpt.Loft([Sculpt.Ring(8, 0.5f, _ => 0.68f), Sculpt.Ring(8, 0.85f, _ => 0.5f), [.. broken]], Finish.Faceted);
        using (sculpt.At(1.2f, 0.4f, 0.9f, yaw: 35, roll: 90))
        {
            sculpt.Lathe(8, Finish.Faceted, (0.48f, -0.6f), (0.48f, 0.5f));
        }
    }

    /// <summary>A pier with a square cap, 2.6 m wide and 12 m deep.</summary>
    public static void Pier(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Box(0, -0.45f, 0, 2.6f, 0.45f, 2.6f, bevel: 0.1f);
        sculpt.Use(Surface.Dressed, 0xc8b8b0).Box(0, -0.9f, 0, 2, 0.45f, 2, taper: -0.22f);
        sculpt.Use(Surface.Wall).Box(0, -12, 0, 2, 11.2f, 2);
    }

    /// <summary>A square paved block, 8 m deep.</summary>
    public static void Terrace(Sculpt sculpt, float size)
    {
        sculpt.Use(Surface.Wall).Box(0, -8, 0, size - 0.4f, 7.6f, size - 0.4f);
        sculpt.Use(Surface.Dressed, 0xe8dcd0);
        sculpt.Loft(
            [Square(size, -0.45f), Square(size, -0.1f), Square(size - 0.2f, 0), Square(size - 0.9f, 0)],
            Finish.Faceted, hasEnds: false);
        sculpt.Face([.. Enumerable.Reverse(Square(size, -0.45f))]);
        sculpt.Use(Surface.Paving).Face(Square(size - 0.9f, 0));
    }

    /// <summary>A flight 4 m wide that climbs 2 m over 4 m, towards -z.</summary>
    public static void Stairs(Sculpt sculpt)
    {
        for (int i = 0; i < 8; i++)
        {
            sculpt.Use(Surface.Dressed, i % 2 == 0 ? 0xffffff : 0xece0d8);
            sculpt.Box(0, i * 0.25f, 1.7f - (i * 0.5f), 3.4f, 0.25f, 0.6f, bevel: 0.04f);
        }

        foreach (float x in (float[])[-1.85f, 1.85f])
        {
            using var side = sculpt.At(x, 0, 0, yaw: 90);
            sculpt.Use(Surface.Wall);
            sculpt.Slab([new(-2.1f, -2), new(2, -2), new(2, 2.2f), new(1.6f, 2.2f), new(-2.1f, 0.35f)], 0.4f);
        }
    }

    /// <summary>A span 5 m wide and 8 m long, on an arch.</summary>
    public static void Bridge(Sculpt sculpt)
    {
        sculpt.Use(Surface.Paving).Face(new(-2.2f, 0, 4), new(2.2f, 0, 4), new(2.2f, 0, -4), new(-2.2f, 0, -4));
        using (sculpt.At(0, -16.05f, 0, yaw: 90))
        {
            Arches.Pierced(sculpt, 8, 16, 4.8f, 5, 11);
        }

        foreach (float x in (float[])[-2.35f, 2.35f])
        {
            sculpt.Use(Surface.Wall).Box(x, -0.3f, 0, 0.45f, 0.85f, 8);
            sculpt.Use(Surface.Dressed).Box(x, 0.55f, 0, 0.6f, 0.18f, 7, bevel: 0.06f);
            sculpt.Box(x, -0.3f, 3.65f, 0.75f, 1.5f, 0.75f, bevel: 0.16f);
            sculpt.Box(x, -0.3f, -3.65f, 0.75f, 1.5f, 0.75f, bevel: 0.16f);
        }
    }

    /// <summary>A stone 3 m square that floats.</summary>
    public static void Lift(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Box(0, -0.45f, 0, 3, 0.44f, 3, bevel: 0.08f);
        sculpt.Use(Surface.Cliff);
        sculpt.Loft(
            [
                Sculpt.Ring(6, -1.7f, _ => 0.2f), Sculpt.Ring(6, -1.1f, i => 0.8f + (i % 2 * 0.2f)),
                Sculpt.Ring(6, -0.45f, _ => 1.4f),
            ],
            Finish.Faceted);
        sculpt.Use(Surface.Glow, 0x78e8ff).Box(0, -0.32f, 0, 3.03f, 0.08f, 3.03f);
        using var top = sculpt.At(0, 0, 0, pitch: -90);
        sculpt.Use(Surface.Rune).Panel(Sculpt.Rectangle(2.8f, -1.4f, 1.4f), 0.005f);
    }

    /// <summary>Four loose stones, 2.6 m square together.</summary>
    public static void Crumbling(Sculpt sculpt)
    {
        for (int i = 0; i < 4; i++)
        {
            using var stone = sculpt.At((i % 2 * 1.32f) - 0.66f, 0, (i / 2 * 1.32f) - 0.66f, yaw: (i * 5) - 7);
            sculpt.Use(Surface.Cliff, 0xffc8a0);
            sculpt.Box(0, -0.6f - (i * 0.08f), 0, 0.9f, 0.6f + (i * 0.08f), 0.9f, bevel: 0.08f, taper: -0.18f);
        }
    }

    /// <summary>A balcony 4 m square on a corbel, which backs on to -z.</summary>
    public static void Ledge(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Box(0, -0.45f, 0, 4, 0.44f, 4, bevel: 0.1f);
        sculpt.Use(Surface.Paving).Face(Square(3.4f, 0));
        foreach (float x in (float[])[-1.2f, 1.2f])
        {
            using var side = sculpt.At(x, 0, 0, yaw: -90);
            sculpt.Use(Surface.Wall);
            sculpt.Slab([new(-2.6f, -3.6f), new(1.6f, -0.9f), new(1.6f, -0.45f), new(-2.6f, -0.45f)], 0.7f);
        }
    }

    public static void Balustrade(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Box(0, 0.85f, 0, 4, 0.18f, 0.4f, bevel: 0.05f);
        sculpt.Box(-1.8f, 0, 0, 0.45f, 1.2f, 0.45f, bevel: 0.1f);
        sculpt.Box(1.8f, 0, 0, 0.45f, 1.2f, 0.45f, bevel: 0.1f);
        for (float x = -1.2f; x < 1.3f; x += 0.6f)
        {
            using var post = sculpt.At(x, 0, 0);
            sculpt.Lathe(5, Finish.Smooth, (0.1f, 0), (0.17f, 0.25f), (0.07f, 0.6f), (0.12f, 0.85f));
        }
    }

    /// <summary>The rim of a pool 10 m square.</summary>
    public static void Basin(Sculpt sculpt)
    {
        for (int side = 0; side < 4; side++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: side * 90);
            sculpt.Use(Surface.Dressed).Box(0, 0, 5, 9.2f, 0.26f, 0.7f, bevel: 0.08f);
            sculpt.Box(5, 0, 5, 1, 0.7f, 1, bevel: 0.12f);
            sculpt.Use(Surface.Dressed, 0xffd890).Ball(new(5, 0.95f, 5), new(0.3f), 6);
        }
    }

    private static Vector3[] Square(float size, float y) =>
    [
        new(-size / 2, y, size / 2), new(size / 2, y, size / 2),
        new(size / 2, y, -size / 2), new(-size / 2, y, -size / 2),
    ];
}
