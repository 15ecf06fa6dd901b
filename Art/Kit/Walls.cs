namespace Mirrorkeep.Art;

/// <summary>Curtain walls, towers and the keep.</summary>
internal static class Walls
{
    public static void Battlements(Sculpt sculpt, float length, float y, float depth)
    {
        sculpt.Use(Surface.Dressed, 0xe0d4c8).Box(0, y - 0.4f, 0, length, 0.45f, depth + 0.5f);
        for (float x = 1 - (length / 2); x < length / 2; x += 2)
        {
            sculpt.Use(Surface.Wall).Box(x, y, 0, 1.15f, 1, depth + 0.3f, bevel: 0.15f);
            sculpt.Use(Surface.Dressed, 0xc8b8b0).Box(x, y - 0.85f, 0, 0.4f, 0.45f, depth + 0.4f);
        }
    }

    public static void Rampart(Sculpt sculpt)
    {
        sculpt.Use(Surface.Wall).Box(0, 0, 0, 8, 5.6f, 1.4f);
        sculpt.Use(Surface.Wall, 0xc8c8b8).Box(0, -3, 0, 8, 4, 1.8f, bevel: 0.18f);
        Battlements(sculpt, 8, 6, 1.4f);
        Buttress(sculpt, 4, 4.6f, 1.4f);
        sculpt.Use(Surface.Plain, 0x282038).Slab(Arches.Opening(0.3f, 2.8f, 4), 1.46f);
    }

    /// <summary>A wall that has fallen down in the middle.</summary>
    public static void Breach(Sculpt sculpt)
    {
        float[] heights = [5.5f, 4.5f, 3, 2.5f, 2.5f, 3.5f, 4, 5.5f];
        sculpt.Use(Surface.Wall, 0xc8c8b8).Box(0, -3, 0, 8, 4, 1.8f, bevel: 0.18f);
        for (int i = 0; i < heights.Length; i++)
        {
            sculpt.Use(Surface.Wall).Box(i - 3.5f, 0, 0, 1, heights[i], 1.4f);
        }

        Buttress(sculpt, 4, 4.6f, 1.4f);
        Plants.Ivy(sculpt, -2.6f, 4.5f, 0.94f, 3);
        Plants.Ivy(sculpt, 1.9f, 3.5f, 0.94f, 2.8f);
    }

    public static void Tower(Sculpt sculpt) => Tower(sculpt, 3, 12);

    public static void Tower(Sculpt sculpt, float radius, float height)
    {
        Drum(sculpt, radius, height);
        float eaves = radius + 0.95f;
        float point = height + 1.6f + (radius * 2.7f);
        sculpt.Use(Surface.Roof);
        sculpt.Lathe(
            12, Finish.Turned,
            (radius, height + 1.5f), (eaves, height + 1.4f), (radius * 0.6f, height + 1.6f + radius), (0.05f, point));
        sculpt.Use(Surface.Plain, 0xf0b848).Tube(4, (0, point - 0.5f, 0, 0.14f), (0, point + 2.2f, 0, 0.04f));
        sculpt.Use(Surface.Plain, 0xe03840);
        sculpt.Slab([new(0, point + 1.1f), new(2.4f, point + 1.4f), new(0, point + 2.1f)], 0.05f);
        for (int i = 0; i < 6; i++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: i * 60);
            float y = height - 3.2f - (i % 2 * 3.2f);
            sculpt.Use(Surface.Dressed).Slab(Arches.Opening(1, y - 0.2f, y + 1.1f), 0.4f, radius - 0.16f);
            sculpt.Use(Surface.Glow, i % 3 == 1 ? 0x302848 : 0xffc868);
            sculpt.Panel(Arches.Opening(0.6f, y, y + 1.1f), radius + 0.06f);
        }
    }

    /// <summary>The great tower that is climbed from outside.</summary>
    public static void Spire(Sculpt sculpt)
    {
        sculpt.Use(Surface.Wall);
        sculpt.Lathe(
            24, Finish.Turned,
            (8, -30), (8, -12), (8, -6), (8, 0), (8, 6), (8, 12), (8, 18), (8, 24), (8, 30));
        Tower(sculpt, 8, 36);
        for (int i = 0; i < 24; i++)
        {
            using var turned = sculpt.At(0, ((i / 8) * 9) - 3 + (i % 2 * 2.5f), 0, yaw: (i * 45) + 15);
            using var outward = sculpt.At(0, 0, 7.92f);
            Arches.Window(sculpt, 1.5f, 1, 3.4f);
        }

        for (float y = -5; y < 30; y += 9)
        {
            sculpt.Use(Surface.Dressed, 0xd0c8d0);
            sculpt.Lathe(24, Finish.Turned, (8, y), (8.15f, y + 0.2f), (8.15f, y + 0.6f), (8, y + 0.7f));
        }
    }

    /// <summary>The front of the keep, whose door is at the origin.</summary>
    public static void Keep(Sculpt sculpt)
    {
        Arches.Pierced(sculpt, 12, 15, 2, 4, 3.2f);
        sculpt.Use(Surface.Wall).Slab([new(-6, 15), new(6, 15), new(0, 22)], 2);
        sculpt.Use(Surface.Roof).Slab([new(-6.8f, 14.6f), new(6.8f, 14.6f), new(0, 22.8f)], 16, -7.4f);
        sculpt.Use(Surface.Wall, 0x484058).Box(0, 0, -9, 12, 15, 10);
        using (sculpt.At(0, 0, 1))
        {
            Arches.Window(sculpt, 3.6f, 9, 14.2f);
        }

        foreach (int side in (int[])[-1, 1])
        {
            sculpt.Use(Surface.Wall).Box(side * 13, 0, -4.5f, 14, 10, 10);
            sculpt.Use(Surface.Wall, 0x686078).Box(side * 4, 0, -2.5f, 4, 8, 3);
            using (sculpt.At(side * 13, 0, -0.2f))
            {
                Battlements(sculpt, 14, 10.4f, 1.4f);
            }

            foreach (float x in (float[])[11.5f, 16])
            {
                using var bay = sculpt.At(side * x, 0, 0.5f);
                Arches.Window(sculpt, 1.7f, 4.4f, 7);
            }

            using (sculpt.At(side * 7, 0, 0))
            {
                Tower(sculpt, 1.9f, 16);
            }

            using (sculpt.At(side * 13, 0, -12))
            {
                Tower(sculpt, 3, 19 + (side * 3));
            }
        }

        using (sculpt.At(-3, 0, -24))
        {
            Tower(sculpt, 4.6f, 34);
        }
    }

    private static void Drum(Sculpt sculpt, float radius, float height)
    {
        // The spire has a shaft of its own, on which its drum stands.
        bool isSpire = radius > 5;
        int sides = isSpire ? 24 : 12;
        float foot = isSpire ? 30 : 0;
        sculpt.Use(Surface.Wall);
        sculpt.Lathe(
            sides, Finish.Turned,
            (radius + 0.4f, foot - 4), (radius + 0.4f, foot + 0.8f), (radius, foot + 1.6f),
            (radius, (foot + height) / 2), (radius, height - 0.6f));
        sculpt.Use(Surface.Dressed, 0xe0d4c8);
        sculpt.Lathe(
            sides, Finish.Turned,
            (radius, height - 0.7f), (radius + 0.55f, height), (radius + 0.55f, height + 0.2f));
        sculpt.Use(Surface.Wall).Lathe(sides, Finish.Turned, (radius + 0.45f, height), (radius + 0.45f, height + 1.5f));
    }

    private static void Buttress(Sculpt sculpt, float x, float height, float wallDepth)
    {
        using var across = sculpt.At(x, 0, 0, yaw: 90);
        float neck = wallDepth / 2;
        float foot = neck + 0.7f;
        sculpt.Use(Surface.Wall, 0xf0e4dc);
        sculpt.Slab(
            [
                new(-foot, -3), new(foot, -3), new(foot, height - 1.2f),
                new(neck, height), new(-neck, height), new(-foot, height - 1.2f),
            ],
            1);
    }
}
