using static Mirrorkeep.Art.Pose;

namespace Mirrorkeep.Art;

/// <summary>Everyone but the hero. All face -z.</summary>
internal static class Creatures
{
    private static readonly (string Name, int Sign)[] Sides = [("L", -1), ("R", 1)];

    /// <summary>A drop of spoilt quicksilver with a temper.</summary>
    public static void Tarnish(Sculpt sculpt, Skeleton bones)
    {
        bones.Add("Root", null, 0, 0, 0);
        sculpt.Use(Surface.Plain, 0xa858e0);
        sculpt.Lathe(10, Finish.Smooth, (0.3f, 0), (0.56f, 0.1f), (0.58f, 0.36f), (0.42f, 0.66f), (0.18f, 0.84f));
        sculpt.Use(Surface.Glow, 0x301040).Ball(new(0, 0.24f, -0.5f), new(0.22f, 0.08f, 0.08f), 6);
        foreach (var (_, side) in Sides)
        {
            sculpt.Use(Surface.Glow, 0xfff8a0).Ball(new(side * 0.2f, 0.5f, -0.42f), new(0.14f, 0.15f, 0.1f), 6);
            sculpt.Tube(3, (side * 0.1f, 0.3f, -0.57f, 0.04f), (side * 0.1f, 0.19f, -0.59f, 0));
            sculpt.Use(Surface.Glow, 0x301040).Ball(new(side * 0.17f, 0.48f, -0.5f), new(0.055f, 0.075f, 0.04f), 5);
            sculpt.Tube(4, (side * 0.04f, 0.57f, -0.5f, 0.04f), (side * 0.36f, 0.7f, -0.36f, 0.05f));
        }

        sculpt.Bone = bones.Add("Tip", "Root", 0, 0.78f, 0);
        sculpt.Use(Surface.Plain, 0xd890f8);
        sculpt.Tube(6, (0, 0.76f, 0, 0.24f), (0, 0.98f, 0.05f, 0.11f), (0, 1.14f, 0.22f, 0));
        bones.Animate("wobble", 0.7f, (pose, time) =>
        {
            pose.Stretch = 1 + (Wave(time) * 0.16f);
            pose.Turn("Tip", Wave(time, 0.2f) * 22);
        });
    }

    /// <summary>The owl who gives advice, on his post.</summary>
    public static void Owl(Sculpt sculpt, Skeleton bones)
    {
        bones.Add("Post", null, 0, 0, 0);
        sculpt.Use(Surface.Plain, 0x886040).Tube(5, (0, 0, 0, 0.13f), (0.03f, 1.1f, 0, 0.08f));
        sculpt.Tube(5, (-0.42f, 1.1f, 0, 0.06f), (0.42f, 1.12f, 0, 0.06f));
        sculpt.Bone = bones.Add("Body", "Post", 0, 1.15f, 0);
        sculpt.Use(Surface.Plain, 0x9c7cb8).Ball(new(0, 1.5f, 0), new(0.33f, 0.38f, 0.3f));
        sculpt.Use(Surface.Plain, 0xfff0dc).Ball(new(0, 1.46f, -0.12f), new(0.24f, 0.28f, 0.21f));
        int head = bones.Add("Head", "Body", 0, 1.8f, 0);
        sculpt.Bone = head;
        sculpt.Use(Surface.Plain, 0x9c7cb8).Ball(new(0, 1.95f, 0), new(0.33f, 0.25f, 0.27f));
        sculpt.Use(Surface.Plain, 0xffb030).Tube(4, (0, 1.92f, -0.24f, 0.06f), (0, 1.82f, -0.36f, 0));
        foreach (var (name, side) in Sides)
        {
            sculpt.Bone = head;
            sculpt.Use(Surface.Plain, 0xfff0dc).Ball(new(side * 0.14f, 1.97f, -0.19f), new(0.155f, 0.155f, 0.09f));
            sculpt.Use(Surface.Glow, 0xffd040).Ball(new(side * 0.14f, 1.97f, -0.25f), new(0.1f, 0.1f, 0.05f));
            sculpt.Use(Surface.Glow, 0x201828).Ball(new(side * 0.135f, 1.97f, -0.285f), new(0.06f, 0.06f, 0.03f), 6);
            sculpt.Use(Surface.Plain, 0x685088);
            sculpt.Tube(4, (side * 0.1f, 2.1f, -0.12f, 0.09f), (side * 0.4f, 2.32f, -0.05f, 0));
            sculpt.Bone = bones.Add("Wing" + name, "Body", side * 0.28f, 1.72f, 0);
            sculpt.Ball(new(side * 0.32f, 1.46f, 0.04f), new(0.08f, 0.32f, 0.2f), 6);
        }

        bones.Animate("perch", 4, (pose, time) =>
        {
            pose.Turn("Head", 0, Math.Clamp(Wave(time) * 70, -26, 26), Math.Clamp(Wave(time, 0.25f) * 40, -12, 12));
            pose.TurnBoth("Wing", roll: time is > 0.4f and < 0.5f ? 50 : 0);
        });
    }

    /// <summary>The Hollow King: a crowned mask and a pair of gauntlets over an empty robe.</summary>
    public static void King(Sculpt sculpt, Skeleton bones)
    {
        bones.Add("Root", null, 0, 1.6f, 0);
        sculpt.Use(Surface.Plain, 0x7838b8);
        sculpt.Loft([Hem(0.3f, 1, 0.4f), Hem(1.2f, 0.75f, 0), Hem(2, 0.5f, 0), Hem(2.4f, 0.3f, 0)], Finish.Smooth);
        sculpt.Use(Surface.Plain, 0xd83060).Lathe(10, Finish.Smooth, (0.95f, 1.75f), (0.8f, 2.2f), (0.3f, 2.5f));
        sculpt.Slab(
            [new(-0.3f, 2.3f), new(0.3f, 2.3f), new(0.95f, 3.35f), new(0, 3.05f), new(-0.95f, 3.35f)], 0.08f, 0.4f);
        sculpt.Use(Surface.Glow, 0xa0f0ff);
        sculpt.Tube(4, (0, 1.55f, -0.8f, 0), (0, 1.95f, -0.86f, 0.2f), (0, 2.25f, -0.72f, 0));
        int head = bones.Add("Head", "Root", 0, 2.5f, 0);
        sculpt.Bone = head;
        sculpt.Use(Surface.Plain, 0xe8f0ff);
        sculpt.Tube(
            8,
            (0, 2.25f, -0.3f, 0), (0, 2.6f, -0.12f, 0.3f), (0, 2.95f, -0.05f, 0.43f), (0, 3.25f, -0.05f, 0.38f));
        sculpt.Use(Surface.Plain, Furnishings.Gold).Tube(8, (0, 3.15f, -0.05f, 0.44f), (0, 3.35f, -0.05f, 0.48f));
        for (int point = 0; point < 6; point++)
        {
            using var turned = sculpt.At(0, 3.3f, -0.05f, yaw: point * 60);
            sculpt.Tube(4, (0, 0, 0.36f, 0.14f), (0, point == 3 ? 0.85f : 0.58f, 0.52f, 0));
        }

        foreach (var (name, side) in Sides)
        {
            sculpt.Bone = head;
            sculpt.Use(Surface.Glow, 0x200830);
            sculpt.Tube(
                4,
                (side * 0.04f, 2.82f, -0.46f, 0.03f), (side * 0.2f, 2.9f, -0.38f, 0.12f),
                (side * 0.36f, 3.04f, -0.3f, 0.02f));
            sculpt.Use(Surface.Glow, 0xff58a0).Ball(new(side * 0.19f, 2.89f, -0.48f), new(0.055f), 5);
            sculpt.Bone = bones.Add("Hand" + name, "Root", side * 0.5f, 2.1f, 0);
            Gauntlet(sculpt, side);
        }

        AnimateKing(bones);
    }

    // A ring of the robe, in which every other point is a fold, and is lifted where the cloth is torn.
    private static Vector3[] Hem(float y, float radius, float tatters)
    {
        var ring = Sculpt.Ring(12, y, i => radius * (1 - (i % 2 * 0.16f)));
        return [.. ring.Select((point, i) => point with { Y = y + (i % 2 * tatters) })];
    }

    private static void Gauntlet(Sculpt sculpt, int side)
    {
        sculpt.Use(Surface.Plain, Furnishings.Gold);
        sculpt.Tube(6, (side * 1.15f, 1.6f, -0.1f, 0.24f), (side * 1.28f, 1.65f, -0.42f, 0.13f));
        sculpt.Use(Surface.Plain, 0xe8f0ff).Ball(new(side * 1.32f, 1.68f, -0.56f), new(0.22f, 0.13f, 0.2f), 6);
        for (float finger = -0.15f; finger < 0.2f; finger += 0.15f)
        {
            float x = (side * 1.34f) + finger;
            sculpt.Tube(
                4,
                (x, 1.7f, -0.66f, 0.06f), (x + (finger * 0.5f), 1.74f, -0.92f, 0.055f), (x + finger, 1.54f, -1.1f, 0));
        }
    }

    private static void AnimateKing(Skeleton bones)
    {
        bones.Animate("float", 2, (pose, time) =>
        {
            pose.Lift = Wave(time) * 0.14f;
            pose.Turn("Root", 0, 0, Wave(time, 0.25f) * 3);
            pose.Turn("Head", -8);
            pose.TurnBoth("Hand", Wave(time, 0.15f) * 12, 0, Wave(time, 0.3f) * 8);
        });
        bones.Animate("cast", 0.4f, (pose, time) =>
        {
            pose.Lift = 0.25f;
            pose.Turn("Head", 14);
            pose.TurnBoth("Hand", 74 + (Wave(time) * 7), 0, 34);
        });
        bones.Animate("reel", 0.25f, (pose, time) =>
        {
            pose.Turn("Root", 22, Wave(time) * 12);
            pose.Turn("Head", 20, 0, Wave(time) * 14);
            pose.TurnBoth("Hand", 30, -40, 50);
        });
    }
}
