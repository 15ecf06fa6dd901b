namespace Mirrorkeep.Art;

/// <summary>Trees and everything smaller that grows.</summary>
internal static class Plants
{
    public static void Tree(Sculpt sculpt, int leaves, int shade)
    {
        Trunk(sculpt, 0xffffff);
        Crown(sculpt, new(0.2f, 5.6f, 0), 1.9f, leaves, shade);
        Crown(sculpt, new(-1.9f, 4.3f, 0.5f), 1.4f, leaves, shade);
        Crown(sculpt, new(2, 4.5f, -0.3f), 1.45f, leaves, shade);
        Crown(sculpt, new(0.1f, 4.3f, -1.7f), 1.3f, leaves, shade);
    }

    public static void Bush(Sculpt sculpt)
    {
        Crown(sculpt, new(0, 0.5f, 0), 0.8f, 0xa8e068, 0x488850);
        Crown(sculpt, new(0.9f, 0.3f, 0.3f), 0.55f, 0xc0e870, 0x488850);
    }

    public static void Pine(Sculpt sculpt)
    {
        sculpt.Use(Surface.Bark).Tube(5, (0, -0.3f, 0, 0.35f), (0, 2, 0, 0.22f));
        for (int tier = 0; tier < 4; tier++)
        {
            float y = 1.3f + (tier * 1.45f);
            float radius = 2 - (tier * 0.4f);
            sculpt.Use(Surface.Leaves, 0x48986c + (tier * 0x0c0c02));
            sculpt.Loft(
                [
                    Sculpt.Ring(12, y + 0.4f, _ => 0.2f),
                    Sculpt.Ring(12, y, i => radius * (i % 2 == 0 ? 1 : 0.72f), tier * 17),
                    Sculpt.Ring(12, y + 2.6f, _ => 0.02f, tier * 17),
                ],
                Finish.Turned);
        }
    }

    /// <summary>A bare tree hung with moss.</summary>
    public static void Willow(Sculpt sculpt)
    {
        Trunk(sculpt, 0xa8b0a8);
        sculpt.Tube(
            5,
            (0.1f, 3.4f, 0, 0.3f), (-0.5f, 5, -0.3f, 0.2f), (0.3f, 6.3f, -0.2f, 0.12f), (-0.1f, 7.6f, 0.3f, 0));
        sculpt.Tube(4, (-1.8f, 4, 0.5f, 0.16f), (-2.9f, 4.9f, 0.2f, 0.1f), (-3.8f, 4.5f, 0.6f, 0));
        sculpt.Tube(4, (1.9f, 4.2f, -0.3f, 0.16f), (2.4f, 5.5f, 0.2f, 0.1f), (3.6f, 5.8f, 0, 0));
        for (int i = 0; i < 4; i++)
        {
            float y = i is 1 or 2 ? 3.7f + (i * 0.2f) : 4.7f + (i * 0.25f);
            using var hung = sculpt.At((i * 1.7f) - 2.7f, y, 0.2f, yaw: (i * 40) - 50);
            sculpt.Use(Surface.Ivy, 0xc0c8b0);
            sculpt.Panel(Sculpt.Rectangle(1.7f, -3, 0), hasBack: true, litFrom: Vector3.UnitY);
        }
    }

    /// <summary>A patch of crossed cards, lit like the ground.</summary>
    public static void Patch(Sculpt sculpt, Surface surface, float height)
    {
        for (int i = 0; i < 8; i++)
        {
            var (x, z) = (Noise.Between(-1.2f, 1.2f, i / 2, 700), Noise.Between(-1.2f, 1.2f, i / 2, 701));
            float scale = Noise.Between(0.7f, 1.1f, i / 2, 702);
            using var card = sculpt.At(x, -0.06f, z, yaw: (i * 90) + (i / 2 * 25), scale: scale);
            sculpt.Use(surface);
            sculpt.Panel(Sculpt.Rectangle(0.5f + (height * 0.55f), 0, height), hasBack: true, litFrom: Vector3.UnitY);
        }
    }

    /// <summary>Ivy that hangs from a point on a wall.</summary>
    public static void Ivy(Sculpt sculpt, float x, float y, float z, float size)
    {
        using var hung = sculpt.At(x, y, z);
        sculpt.Use(Surface.Ivy).Panel(Sculpt.Rectangle(size, -size, 0));
    }

    public static void LilyPad(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, 0x487840).Lathe(12, Finish.Turned, (1.2f, -0.3f), (1.45f, -0.01f));
        using (sculpt.At(0, 0, 0, pitch: -90))
        {
            sculpt.Use(Surface.Lily);
            sculpt.Panel([.. Sculpt.Ring(12, 0, _ => 1.47f, 15).Select(point => new Vector2(point.X, -point.Z))]);
        }

        for (int petal = 0; petal < 6; petal++)
        {
            using var flower = sculpt.At(1.1f, 0, 0.7f, yaw: petal * 60, pitch: 48);
            sculpt.Use(Surface.Glow, petal % 2 == 0 ? 0xffb0d0 : 0xffe0e8);
            sculpt.Tube(3, (0, 0, 0, 0.02f), (0, 0.2f, 0, 0.1f), (0, 0.42f, 0, 0));
        }
    }

    public static void Toadstools(Sculpt sculpt)
    {
        for (int i = 0; i < 4; i++)
        {
            var (x, z) = (Noise.Between(-0.6f, 0.6f, i, 710), Noise.Between(-0.6f, 0.6f, i, 711));
            using var one = sculpt.At(x, 0, z, roll: x * -25, scale: 1 - (i * 0.2f));
            sculpt.Use(Surface.Plain, 0xe0f0e0).Lathe(5, Finish.Smooth, (0.1f, -0.1f), (0.06f, 0.55f));
            sculpt.Use(Surface.Glow, 0x30a8a0).Lathe(7, Finish.Smooth, (0.34f, 0.48f), (0.27f, 0.62f));
            sculpt.Use(Surface.Glow, 0x80f8d8).Lathe(7, Finish.Smooth, (0.27f, 0.62f), (0, 0.75f));
        }
    }

    private static void Trunk(Sculpt sculpt, int tint)
    {
        sculpt.Use(Surface.Bark, tint);
        sculpt.Tube(7, (0, -0.8f, 0, 0.85f), (0, 0.5f, 0, 0.48f), (-0.15f, 1.8f, 0.1f, 0.38f), (0.1f, 3.6f, 0, 0.32f));
        sculpt.Tube(5, (-0.1f, 2.1f, 0.1f, 0.26f), (-1.1f, 3, 0.3f, 0.2f), (-1.8f, 4, 0.5f, 0.16f));
        sculpt.Tube(5, (0, 2.6f, 0, 0.25f), (1.2f, 3.3f, -0.2f, 0.2f), (1.9f, 4.2f, -0.3f, 0.16f));
        for (int root = 0; root < 4; root++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: (root * 90) + 20);
            sculpt.Tube(4, (0, 0.7f, 0.2f, 0.25f), (0, 0.15f, 0.75f, 0.2f), (0.2f, -0.5f, 1.6f, 0.08f));
        }
    }

    // A solid heart, with sprays all round it that break up its outline.
    private static void Crown(Sculpt sculpt, Vector3 middle, float radius, int leaves, int shade)
    {
        sculpt.Use(Surface.Leaves, leaves).Ball(middle, new Vector3(1, 0.8f, 1) * radius, 7, 0.25f);
        for (int i = 0; i < 9; i++)
        {
            using var turned = sculpt.At(middle.X, middle.Y, middle.Z, yaw: i * 137.5f, pitch: (i * 11) - 68);
            using var outward = sculpt.At(0, 0, radius * 0.72f, pitch: 28, roll: i * 40);
            sculpt.Use(Surface.Spray, i < 6 ? leaves : shade);
            sculpt.Panel(Sculpt.Rectangle(radius * 1.9f, -radius * 0.95f, radius * 0.95f), hasBack: true);
        }
    }
}
