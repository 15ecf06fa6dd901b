namespace Mirrorkeep.Art;

/// <summary>What stands about in the keep.</summary>
internal static class Furnishings
{
    public const int Iron = 0x504c64;
    public const int Gold = 0xf4bc4c;

    public static void Banner(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, Gold);
        sculpt.Tube(5, (-1.05f, 0, 0, 0.02f), (-0.9f, 0, 0, 0.09f), (0.9f, 0, 0, 0.09f), (1.05f, 0, 0, 0.02f));
        sculpt.Use(Surface.Banner).Panel(Sculpt.Rectangle(1.7f, -3.6f, 0), 0.06f, hasBack: true);
    }

    /// <summary>A bracket for a wall, whose flame is at the origin.</summary>
    public static void Sconce(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, Iron).Lathe(6, Finish.Turned, (0.03f, -0.75f), (0.08f, -0.25f), (0.22f, -0.05f));
        sculpt.Tube(4, (0, -0.5f, 0, 0.05f), (0, -0.8f, -0.55f, 0.07f));
    }

    public static void Brazier(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Lathe(6, Finish.Faceted, (0.6f, 0), (0.6f, 0.15f), (0.3f, 0.3f), (0.22f, 0.7f));
        sculpt.Use(Surface.Plain, 0xc88848);
        sculpt.Lathe(8, Finish.Turned, (0.2f, 0.65f), (0.55f, 0.85f), (0.68f, 1.15f), (0.56f, 1.15f));
        sculpt.Use(Surface.Plain, 0x382830).Lathe(8, Finish.Faceted, (0.56f, 1.16f), (0.2f, 1.26f));
    }

    public static void Beacon(Sculpt sculpt)
    {
        sculpt.Use(Surface.Wall).Lathe(6, Finish.Faceted, (0.95f, 0), (0.95f, 0.35f), (0.6f, 0.5f), (0.42f, 2.1f));
        sculpt.Use(Surface.Dressed).Lathe(6, Finish.Faceted, (0.42f, 2.1f), (0.8f, 2.4f), (0.8f, 2.55f));
        for (int bar = 0; bar < 6; bar++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: bar * 60);
            sculpt.Use(Surface.Plain, Iron);
            sculpt.Tube(4, (0, 2.5f, 0.55f, 0.07f), (0, 3.1f, 0.85f, 0.06f), (0, 3.9f, 0.55f, 0));
        }
    }

    /// <summary>A lamp on a post, whose flame is 2.1 m up.</summary>
    public static void Lamp(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed);
        sculpt.Lathe(6, Finish.Faceted, (0.55f, 0), (0.55f, 0.2f), (0.2f, 0.45f), (0.14f, 1.5f), (0.42f, 1.75f));
        sculpt.Use(Surface.Roof).Lathe(6, Finish.Faceted, (0.6f, 2.45f), (0.2f, 2.75f), (0, 3.15f));
        for (int bar = 0; bar < 3; bar++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: (bar * 120) + 60);
            sculpt.Use(Surface.Plain, Gold).Tube(4, (0, 1.75f, 0.3f, 0.04f), (0, 2.45f, 0.38f, 0.04f));
        }
    }

    public static void Chandelier(Sculpt sculpt)
    {
        (float Radius, float Y)[] hoop = [(1.5f, 0), (1.7f, 0), (1.7f, 0.2f), (1.5f, 0.2f), (1.5f, 0)];
        var rings = Array.ConvertAll(hoop, edge => Sculpt.Ring(10, edge.Y, _ => edge.Radius));
        sculpt.Use(Surface.Plain, Gold).Loft(rings, Finish.Turned, hasEnds: false);
        sculpt.Use(Surface.Plain, Iron).Tube(3, (0, 2, 0, 0.06f), (0, 14, 0, 0.06f));
        for (int i = 0; i < 10; i++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: i * 36);
            Candle(sculpt, 0, 0.2f, 1.6f, 0.4f);
            if (i % 2 == 0)
            {
                sculpt.Use(Surface.Plain, Iron).Tube(3, (0, 0.2f, 1.5f, 0.03f), (0, 2, 0, 0.03f));
            }
        }
    }

    public static void Candles(Sculpt sculpt)
    {
        for (int i = 0; i < 5; i++)
        {
            var (x, z) = (Noise.Between(-0.4f, 0.4f, i, 800), Noise.Between(-0.4f, 0.4f, i, 801));
            Candle(sculpt, x, 0, z, 0.2f + (i * 0.11f));
        }
    }

    public static void Barrels(Sculpt sculpt)
    {
        foreach (var (x, z) in ((float, float)[])[(-0.55f, 0), (0.55f, 0.25f)])
        {
            using var one = sculpt.At(x, 0, z, yaw: x * 50);
            sculpt.Use(Surface.Planks).Lathe(8, Finish.Smooth, (0.42f, 0), (0.53f, 0.4f), (0.53f, 0.8f), (0.42f, 1.2f));
            sculpt.Use(Surface.Plain, Iron).Lathe(8, Finish.Turned, (0.5f, 0.22f), (0.53f, 0.32f));
            sculpt.Lathe(8, Finish.Turned, (0.53f, 0.88f), (0.5f, 0.98f));
        }
    }

    /// <summary>A stone knight who leans on his sword.</summary>
    public static void Statue(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed, 0xd0c8c8).Box(0, 0, 0, 1.9f, 0.35f, 1.9f, bevel: 0.1f);
        sculpt.Box(0, 0.35f, 0, 1.5f, 0.85f, 1.5f, bevel: 0.1f);
        sculpt.Use(Surface.Dressed).Lathe(8, Finish.Faceted, (0.62f, 1.2f), (0.4f, 2.5f), (0.56f, 3.2f), (0.2f, 3.5f));
        sculpt.Slab([new(-0.8f, 1.2f), new(0.8f, 1.2f), new(0.55f, 3.35f), new(-0.55f, 3.35f)], 0.25f, -0.42f);
        using (sculpt.At(0, 3.45f, 0))
        {
            sculpt.Lathe(8, Finish.Faceted, (0.3f, 0), (0.33f, 0.45f), (0.2f, 0.68f), (0, 0.8f));
            sculpt.Use(Surface.Plain, 0x302840).Box(0, 0.3f, 0.24f, 0.42f, 0.07f, 0.16f);
            sculpt.Box(0, 0.1f, 0.25f, 0.07f, 0.25f, 0.16f);
        }

        foreach (int side in (int[])[-1, 1])
        {
            sculpt.Use(Surface.Dressed);
            sculpt.Ball(new(side * 0.6f, 3.2f, 0), new(0.3f, 0.24f, 0.3f), 6, finish: Finish.Faceted);
            sculpt.Tube(
                5,
                (side * 0.62f, 3.1f, 0, 0.17f), (side * 0.6f, 2.65f, 0.25f, 0.16f), (side * 0.05f, 2.7f, 0.62f, 0.14f));
            sculpt.Use(Surface.Dressed, 0xffd890);
            sculpt.Tube(
                4,
                (side * 0.28f, 3.9f, 0, 0.1f), (side * 0.52f, 4.15f, -0.05f, 0.09f), (side * 0.5f, 4.55f, -0.1f, 0));
        }

        sculpt.Box(0, 2.4f, 0.64f, 0.75f, 0.11f, 0.14f);
        sculpt.Use(Surface.Dressed, 0xe0f0ff);
        sculpt.Slab(
            [new(0, 1.2f), new(0.13f, 1.5f), new(0.13f, 2.4f), new(-0.13f, 2.4f), new(-0.13f, 1.5f)], 0.07f, 0.64f);
    }

    public static void Tomb(Sculpt sculpt)
    {
        sculpt.Use(Surface.Wall).Box(0, 0, 0, 1.3f, 0.75f, 2.6f);
        sculpt.Use(Surface.Dressed).Box(0, 0.75f, 0, 1.55f, 0.22f, 2.85f, bevel: 0.08f);
        sculpt.Tube(6, (0, 1, 1.1f, 0.18f), (0, 1, 0.2f, 0.27f), (0, 1, -0.5f, 0.36f), (0, 1, -0.7f, 0.12f));
        sculpt.Ball(new(0, 1.12f, -0.92f), new(0.22f), 6);
        sculpt.Use(Surface.Plain, Gold).Box(0, 1.27f, 0.2f, 0.08f, 0.06f, 1.3f);
        sculpt.Box(0, 1.3f, -0.2f, 0.45f, 0.06f, 0.08f);
    }

    public static void Graves(Sculpt sculpt)
    {
        using (sculpt.At(-0.8f, -0.1f, 0, yaw: 8, roll: 7))
        {
            sculpt.Use(Surface.Dressed, 0xd0d8d0).Slab(Arches.Opening(0.85f, 0, 0.8f), 0.22f);
            sculpt.Use(Surface.Dressed, 0x707880).Slab(Arches.Opening(0.5f, 0.4f, 0.8f), 0.24f);
        }

        using (sculpt.At(0.8f, -0.1f, 0.3f, yaw: -14, roll: -9))
        {
            sculpt.Use(Surface.Dressed, 0xd0d8d0).Box(0, 0, 0, 0.6f, 0.35f, 0.5f, bevel: 0.08f);
            sculpt.Box(0, 0.3f, 0, 0.24f, 1.5f, 0.2f, bevel: 0.05f);
            sculpt.Box(0, 1.15f, 0, 0.95f, 0.24f, 0.18f);
        }
    }

    public static void Bones(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, 0xf0e8cc).Ball(new(0, 0.2f, 0), new(0.22f, 0.2f, 0.24f), 6);
        sculpt.Box(0, 0, 0.12f, 0.22f, 0.12f, 0.2f);
        sculpt.Tube(
            4,
            (0.3f, 0.05f, 0.5f, 0.08f), (0.42f, 0.05f, 0.35f, 0.04f),
            (0.75f, 0.05f, -0.05f, 0.04f), (0.85f, 0.05f, -0.2f, 0.08f));
        sculpt.Tube(
            4,
            (-0.7f, 0.05f, 0.1f, 0.08f), (-0.6f, 0.05f, 0.2f, 0.04f),
            (-0.25f, 0.05f, 0.6f, 0.04f), (-0.15f, 0.05f, 0.7f, 0.08f));
        sculpt.Use(Surface.Plain, 0x201820).Ball(new(0.09f, 0.21f, 0.19f), new(0.06f), 4);
        sculpt.Ball(new(-0.09f, 0.21f, 0.19f), new(0.06f), 4);
    }

    /// <summary>A gilt frame round a mirror of some size, whose glass a scene adds.</summary>
    public static void Frame(Sculpt sculpt, float width, float height)
    {
        sculpt.Use(Surface.Dressed, 0xffc860).Box(0, 0, 0, width + 0.6f, 0.3f, 0.5f, bevel: 0.08f);
        sculpt.Box(0, height + 0.3f, 0, width + 0.9f, 0.35f, 0.55f, bevel: 0.1f);
        sculpt.Slab([new(-1.8f, height + 0.6f), new(1.8f, height + 0.6f), new(0, height + 1.7f)], 0.3f);
        foreach (float x in (float[])[(width / 2) + 0.15f, -(width / 2) - 0.15f])
        {
            using var post = sculpt.At(x, 0, 0);
            sculpt.Lathe(
                6, Finish.Turned,
                (0.34f, 0), (0.22f, 0.7f), (0.22f, height), (0.36f, height + 0.7f), (0, height + 1.7f));
        }

        using var jewel = sculpt.At(0, height + 1, 0, roll: 45);
        sculpt.Use(Surface.Glow, 0xa0e8ff).Box(0, -0.22f, 0, 0.44f, 0.44f, 0.4f);
    }

    /// <summary>The arcade cabinet, whose screen a scene adds.</summary>
    public static void Cabinet(Sculpt sculpt)
    {
        foreach (float x in (float[])[-0.78f, 0.78f])
        {
            using var side = sculpt.At(x, 0, 0, yaw: -90);
            sculpt.Use(Surface.Stripes);
            sculpt.Slab([new(-0.6f, 0), new(0.6f, 0), new(0.75f, 0.9f), new(0.3f, 1.15f), new(-0.6f, 1.15f)], 0.1f);
            sculpt.Slab([new(-0.6f, 1.15f), new(0.3f, 1.15f), new(0.5f, 2.75f), new(-0.6f, 2.6f)], 0.1f);
        }

        sculpt.Use(Surface.Plain, 0x282040).Box(0, 0, -0.25f, 1.46f, 2.6f, 0.7f);
        sculpt.Box(0, 0, 0.3f, 1.46f, 0.85f, 0.5f);
        sculpt.Use(Surface.Plain, 0x6848c0).Box(0, 0.85f, 0.4f, 1.46f, 0.12f, 0.65f, bevel: 0.04f);
        sculpt.Use(Surface.Stripes with { Name = "Sign", Glows = true, Meters = 0.8f });
        sculpt.Box(0, 2.32f, 0.25f, 1.46f, 0.36f, 0.4f);
        sculpt.Use(Surface.Plain, Iron).Tube(4, (-0.35f, 0.95f, 0.5f, 0.025f), (-0.35f, 1.12f, 0.5f, 0.025f));
        sculpt.Use(Surface.Glow, 0xff4858).Ball(new(-0.35f, 1.15f, 0.5f), new(0.07f), 6);
        sculpt.Box(0, 0.45f, 0.55f, 0.2f, 0.14f, 0.03f);
        sculpt.Use(Surface.Glow, 0xffe060).Box(0.2f, 0.97f, 0.52f, 0.12f, 0.04f, 0.12f);
        sculpt.Box(0.42f, 0.97f, 0.48f, 0.12f, 0.04f, 0.12f);
    }

    private static void Candle(Sculpt sculpt, float x, float y, float z, float height)
    {
        sculpt.Use(Surface.Glow, 0xd8b888).Tube(5, (x, y, z, 0.07f), (x, y + height, z, 0.06f));
        sculpt.Use(Surface.Glow, 0xfff0a0);
        sculpt.Tube(4, (x, y + height, z, 0.02f), (x, y + height + 0.08f, z, 0.055f), (x, y + height + 0.24f, z, 0));
    }
}
