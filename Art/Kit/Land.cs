namespace Mirrorkeep.Art;

/// <summary>Ground and rock. The origin of an island is the middle of its top.</summary>
internal static class Land
{
    /// <summary>Level turf on a crag that hangs below it.</summary>
    public static void Island(Sculpt sculpt, float radius, int sides, float depth)
    {
        int rings = Math.Max((int)(radius / 2.6f), 2);
        sculpt.Use(Surface.Grass);
        for (int ring = 0; ring < rings; ring++)
        {
            var inner = Edge(0, (float)ring / rings, 0);
            var outer = Edge(0, (ring + 1f) / rings, 0);
            for (int i = 0; i < sides; i++)
            {
                int next = (i + 1) % sides;
                sculpt.Face(outer[i], outer[next], inner[next]);
                sculpt.Face(outer[i], inner[next], inner[i]);
            }
        }

        float lip = 1 + (0.3f / radius);
        sculpt.Use(Surface.Grass with { Name = "Verge" }, 0xb0c0a0);
        sculpt.Loft([Edge(-0.7f, 0.98f, 0), Edge(-0.3f, lip, 0), Edge(0, 1, 0)], Finish.Faceted, hasEnds: false);
        sculpt.Use(Surface.Cliff);
        sculpt.Loft(
            [
                Edge(-depth, 0.25f, 4), Edge(-depth * 0.55f, 0.62f, 3),
                Edge(-depth * 0.2f, 0.9f, 2), Edge(-0.6f, 0.98f, 0),
            ],
            Finish.Faceted, hasEnds: false);
        sculpt.Revise((surface, vertex) => surface == Surface.Grass ? Dappled(vertex) : vertex);

        static Vertex Dappled(Vertex vertex)
        {
            float light = Noise.Smooth(vertex.Position.X / 200, vertex.Position.Z / 200, 37, 37, 600);
            return vertex with { Color = Colors.Ramp(light, 0x98b8b0, 0xe0f0d0, 0xfff8c0) };
        }

        Vector3[] Edge(float y, float share, int seed) => Sculpt.Ring(
            sides, y, i => radius * share * (1 + (Noise.Hash(i, seed, 601) * (seed == 0 ? 0.1f : 0.22f))));
    }

    public static void Rocks(Sculpt sculpt)
    {
        sculpt.Use(Surface.Cliff, 0xfff8f0).Ball(new(0, 0.3f, 0), new(1, 0.85f, 0.8f), 6, 0.5f, Finish.Faceted);
        sculpt.Ball(new(1.1f, 0.1f, 0.5f), new(0.55f, 0.45f, 0.5f), 5, 0.5f, Finish.Faceted);
        sculpt.Ball(new(-0.8f, 0.05f, 0.8f), new(0.35f, 0.28f, 0.35f), 5, 0.5f, Finish.Faceted);
    }

    public static void Rubble(Sculpt sculpt)
    {
        for (int i = 0; i < 6; i++)
        {
            var (x, z) = (Noise.Between(-1.3f, 1.3f, i, 610), Noise.Between(-0.9f, 0.9f, i, 611));
            float roll = Noise.Between(-20, 20, i, 612);
            using var fallen = sculpt.At(x, -0.12f, z, yaw: i * 53, roll: roll, scale: Noise.Between(0.5f, 1, i, 613));
            sculpt.Use(Surface.Dressed, 0xe0d4c8).Box(0, 0, 0, 0.9f, 0.5f, 0.55f, bevel: 0.07f);
        }
    }

    /// <summary>A stepping stone 2.6 m across.</summary>
    public static void SteppingStone(Sculpt sculpt)
    {
        sculpt.Use(Surface.Cliff);
        sculpt.Loft([Rim(-3, 1.5f), Rim(-0.2f, 1.45f), Rim(0, 1.25f)], Finish.Faceted, hasEnds: false);
        sculpt.Use(Surface.Paving).Face(Rim(0, 1.25f));

        static Vector3[] Rim(float y, float radius) =>
            Sculpt.Ring(8, y, i => radius * (1 + (Noise.Hash(i, 620) * 0.12f)));
    }

    /// <summary>Planks 2.4 m wide and 6 m long, on piles.</summary>
    public static void Boardwalk(Sculpt sculpt)
    {
        for (int i = 0; i < 12; i++)
        {
            float x = Noise.Between(-0.12f, 0.12f, i, 630);
            using var plank = sculpt.At(x, -0.12f, (i * 0.5f) - 2.75f, yaw: Noise.Between(87, 93, i, 631));
            sculpt.Use(Surface.Planks, i % 3 == 0 ? 0xc8c8b8 : 0xf0f0e0).Box(0, 0, 0, 0.44f, 0.12f, 2.4f);
        }

        for (int i = 0; i < 4; i++)
        {
            var (x, z) = ((i % 2 * 2.4f) - 1.2f, (i / 2 * 4.6f) - 2.3f);
            sculpt.Use(Surface.Bark);
            sculpt.Tube(5, (x, -1.5f, z, 0.16f), (x * 1.06f, Noise.Between(0.4f, 0.9f, i, 632), z, 0.13f));
        }
    }

    public static void Raft(Sculpt sculpt)
    {
        for (float x = -1.25f; x < 1.3f; x += 0.5f)
        {
            float half = 1.5f + (Noise.Hash((int)(x * 4), 640) * 0.25f);
            sculpt.Use(Surface.Bark).Tube(6, (x, -0.26f, half, 0.27f), (x, -0.26f, -half, 0.27f));
        }

        sculpt.Use(Surface.Planks).Box(0, -0.06f, 1.1f, 3, 0.1f, 0.25f);
        sculpt.Box(0, -0.06f, -1.1f, 3, 0.1f, 0.25f);
        sculpt.Tube(4, (1.3f, 0, 1.3f, 0.06f), (1.35f, 1.7f, 1.35f, 0.05f));
        sculpt.Use(Surface.Glow, 0xffd070).Ball(new(1.35f, 1.8f, 1.35f), new(0.14f, 0.18f, 0.14f), 5);
    }
}
