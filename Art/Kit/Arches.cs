namespace Mirrorkeep.Art;

/// <summary>Pointed arches, and the walls that have them. Each is 8 m wide and faces +z.</summary>
internal static class Arches
{
    private const int Steps = 5;

    /// <summary>The outline of a pointed opening, anticlockwise from its bottom left.</summary>
    public static Vector2[] Opening(float width, float bottom, float spring)
    {
        var curve = Curve(width, spring);
        return [new(-width / 2, bottom), new(width / 2, bottom), .. curve];
    }

    /// <summary>A ring of wedge stones on two jambs.</summary>
    public static void Surround(Sculpt sculpt, float width, float bottom, float spring, float thickness, float depth)
    {
        var inner = Curve(width - 0.1f, spring);
        var outer = Curve(width + (thickness * 2), spring);
        for (int i = 0; i + 1 < inner.Length; i++)
        {
            sculpt.Use(Surface.Dressed, i % 2 == 0 ? 0xffffff : 0xd8c8bc);
            sculpt.Slab([inner[i], outer[i], outer[i + 1], inner[i + 1]], depth);
        }

        foreach (float x in (float[])[(width + thickness - 0.05f) / 2, -(width + thickness - 0.05f) / 2])
        {
            sculpt.Use(Surface.Dressed, 0xe8dcd0).Box(x, bottom, 0, thickness + 0.05f, spring - bottom, depth);
            sculpt.Use(Surface.Dressed).Box(x, spring - 0.25f, 0, thickness + 0.25f, 0.3f, depth + 0.2f);
        }
    }

    /// <summary>A wall with an archway through it.</summary>
    public static void Pierced(Sculpt sculpt, float length, float height, float depth, float width, float spring)
    {
        var curve = Curve(width, spring);
        sculpt.Use(Surface.Wall);
        sculpt.Box((length + width) / 4, 0, 0, (length - width) / 2, height, depth);
        sculpt.Box(-(length + width) / 4, 0, 0, (length - width) / 2, height, depth);
        for (int i = 0; i + 1 < curve.Length; i++)
        {
            sculpt.Slab(
                [curve[i + 1], curve[i], curve[i] with { Y = height }, curve[i + 1] with { Y = height }], depth);
        }

        Surround(sculpt, width, 0, spring, 0.55f, depth + 0.36f);
    }

    public static void Gateway(Sculpt sculpt)
    {
        Pierced(sculpt, 8, 8, 1.6f, 4, 3.2f);
        Walls.Battlements(sculpt, 8, 8, 1.6f);
    }

    public static void Doorway(Sculpt sculpt) => Pierced(sculpt, 8, 7, 1, 3.6f, 2.6f);

    /// <summary>An arch that stands by itself, hung with ivy.</summary>
    public static void Ruin(Sculpt sculpt)
    {
        Surround(sculpt, 4, 0, 3.2f, 0.7f, 1);
        sculpt.Use(Surface.Wall).Box(-3.3f, 0, 0, 1.2f, 3.4f, 0.8f);
        sculpt.Box(-4.3f, 0, 0, 0.8f, 1.5f, 0.8f);
        sculpt.Box(3.2f, 0, 0, 1, 2, 0.8f);
        Plants.Ivy(sculpt, -2.6f, 3.6f, 0.62f, 2.4f);
        Plants.Ivy(sculpt, 1, 6.2f, 0.56f, 2.4f);
    }

    /// <summary>A rib that spans the hall, from the tops of its pillars.</summary>
    public static void Rib(Sculpt sculpt) => Surround(sculpt, 19, -0.3f, 0, 0.9f, 0.9f);

    /// <summary>One bay of the hall: a tall window between half pillars.</summary>
    public static void WindowBay(Sculpt sculpt)
    {
        sculpt.Use(Surface.Wall).Box(0, 0, 0, 8, 16, 1);
        sculpt.Use(Surface.Dressed, 0xc8c0c8).Box(0, 0, 0.1f, 8, 1.2f, 1.2f, bevel: 0.15f);
        sculpt.Box(0, 12.6f, 0.1f, 8, 0.5f, 1.3f);
        using (sculpt.At(0, 0, 0.5f))
        {
            Window(sculpt, 3.2f, 3.2f, 8.4f);
        }

        using (sculpt.At(4, 0, 0.6f))
        {
            Stonework.Pillar(sculpt, 12.6f, 0.62f);
        }
    }

    public static void Window(Sculpt sculpt, float width, float bottom, float spring)
    {
        sculpt.Use(Surface.Glass).Panel(Opening(width, bottom, spring), 0.06f);
        Surround(sculpt, width, bottom, spring, width / 9, 0.5f);
        sculpt.Box(0, bottom - 0.3f, 0, width * 1.35f, 0.3f, 0.8f);
    }

    public static void Portcullis(Sculpt sculpt)
    {
        sculpt.Use(Surface.Plain, 0x58566c);
        for (float x = -1.75f; x < 2; x += 0.5f)
        {
            sculpt.Tube(4, (x, 0, 0, 0), (x, 0.35f, 0, 0.08f), (x, 6 - Math.Abs(x), 0, 0.08f));
        }

        for (float y = 0.7f; y < 4.5f; y += 0.9f)
        {
            sculpt.Use(Surface.Plain, 0x6c6478).Box(0, y, 0, 4, 0.13f, 0.2f);
        }

        using (sculpt.At(0, 2.1f, 0, roll: 45))
        {
            sculpt.Use(Surface.Plain, 0xf0b848).Box(0, -0.36f, 0, 0.72f, 0.72f, 0.26f);
            sculpt.Use(Surface.Glow, 0xa0e0ff).Box(0, -0.22f, 0, 0.44f, 0.44f, 0.3f);
        }
    }

    // From the right spring, over the point, to the left: two arcs whose radius is three quarters of the width.
    private static Vector2[] Curve(float width, float spring)
    {
        var right = Enumerable.Range(0, Steps + 1).Select(i =>
        {
            var (sin, cos) = SinCos(Acos(1 / 3f) * i / Steps);
            return new Vector2(width * ((0.75f * cos) - 0.25f), spring + (width * 0.75f * sin));
        }).ToArray();
        return [.. right, .. right.Take(Steps).Reverse().Select(point => point with { X = -point.X })];
    }
}
