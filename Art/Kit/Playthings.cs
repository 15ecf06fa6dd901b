namespace Mirrorkeep.Art;

/// <summary>What the hero picks up, pushes and bounces on.</summary>
internal static class Playthings
{
    public static void Shard(Sculpt sculpt)
    {
        Vector3[] outline = [new(-0.42f, 0.2f, 0), new(0.05f, -0.75f, 0), new(0.4f, 0.05f, 0), new(0.2f, 0.7f, 0)];
        var back = Array.ConvertAll(outline, _ => new Vector3(0, 0.1f, -0.14f));
        var front = Array.ConvertAll(outline, _ => new Vector3(0, 0.1f, 0.14f));
        sculpt.Use(Surface.Plain).Loft([back, outline, front], Finish.Turned);
    }

    public static void Gem(Sculpt sculpt)
    {
        var girdle = Sculpt.Ring(6, 0.06f, _ => 0.22f);
        int[] facets = [0xffe878, 0xffb028, 0xfff8c8, 0xf08818, 0xffd048, 0xe87010];
        for (int i = 0; i < girdle.Length; i++)
        {
            sculpt.Use(Surface.Glow, facets[i]).Face(girdle[i], girdle[(i + 1) % 6], new(0, 0.26f, 0));
            sculpt.Use(Surface.Glow, facets[(i + 3) % 6]).Face(girdle[(i + 1) % 6], girdle[i], new(0, -0.3f, 0));
        }
    }

    public static void Heart(Sculpt sculpt)
    {
        foreach (int side in (int[])[-1, 1])
        {
            sculpt.Use(Surface.Plain, 0xff4060);
            sculpt.Tube(
                7,
                (0, -0.3f, 0, 0), (side * 0.08f, -0.08f, 0, 0.14f), (side * 0.14f, 0.12f, 0, 0.18f),
                (side * 0.17f, 0.25f, 0, 0.11f), (side * 0.17f, 0.28f, 0, 0));
        }
    }

    /// <summary>A carved block, 1.9 m wide and 1.3 m high.</summary>
    public static void Block(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed).Box(0, 0, 0, 1.86f, 1.29f, 1.86f);
        for (int side = 0; side < 4; side++)
        {
            using var turned = sculpt.At(0, 0, 0, yaw: side * 90);
            sculpt.Use(Surface.Rune).Panel(Sculpt.Rectangle(1.4f, 0.02f, 1.28f), 0.945f);
            sculpt.Use(Surface.Dressed, 0xffd890).Box(0.83f, 0, 0.83f, 0.26f, 1.33f, 0.26f, bevel: 0.05f);
        }

        using var top = sculpt.At(0, 1.3f, 0, pitch: -90);
        sculpt.Use(Surface.Rune).Panel(Sculpt.Rectangle(1.6f, -0.8f, 0.8f));
    }

    public static void Plate(Sculpt sculpt)
    {
        sculpt.Use(Surface.Dressed, 0xffd890).Box(0, -0.1f, 0, 2.3f, 0.15f, 2.3f, bevel: 0.05f);
        using var top = sculpt.At(0, 0.06f, 0, pitch: -90);
        sculpt.Use(Surface.Rune with { Glows = true }, 0xd8d8d8).Panel(Sculpt.Rectangle(1.9f, -0.95f, 0.95f));
    }

    /// <summary>A toadstool to bounce on, 0.9 m high.</summary>
    public static void Springcap(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, 0xfff0d8).Lathe(8, Finish.Smooth, (0.5f, -0.6f), (0.36f, 0.45f));
        sculpt.Use(Surface.Plain, 0xf84858);
        sculpt.Lathe(10, Finish.Smooth, (0.4f, 0.42f), (1.1f, 0.38f), (1.05f, 0.6f), (0.65f, 0.83f), (0, 0.92f));
        for (int spot = 0; spot < 7; spot++)
        {
            using var turned = sculpt.At(0, -0.75f, 0, yaw: spot * 137, pitch: 10 + (spot * 4.3f));
            sculpt.Use(Surface.Glow, 0xfff0e0).Ball(new(0, 1.66f + (spot * 0.004f), 0), new(0.17f, 0.06f, 0.17f), 6);
        }
    }

    /// <summary>A blade that hangs 6 m below its pivot, and swings along x.</summary>
    public static void Pendulum(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, Furnishings.Iron).Tube(4, (0, -5.4f, 0, 0.09f), (0, 0, 0, 0.09f));
        sculpt.Use(Surface.Plain, Furnishings.Gold).Ball(new(0, -5.4f, 0), new(0.26f), 6);
        sculpt.Use(Surface.Plain, 0xe0ecff);
        sculpt.Slab(
            [
                new(0, -5.5f), new(-1.15f, -5.3f), new(-0.9f, -5.95f), new(-0.35f, -6.3f),
                new(0.35f, -6.3f), new(0.9f, -5.95f), new(1.15f, -5.3f),
            ],
            0.1f);
    }
}
