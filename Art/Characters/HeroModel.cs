using static Mirrorkeep.Art.HeroSkin;

namespace Mirrorkeep.Art;

/// <summary>Wick, a fox in a scarf who carries a lantern on a crook. He faces -z.</summary>
internal static class HeroModel
{
    public static void Build(Sculpt sculpt, Skeleton bones)
    {
        bones.Add("Root", null, 0, 0, 0);
        sculpt.Bone = bones.Add("Body", "Root", 0, 0.45f, 0);
        Wear(sculpt, Strip.Tunic);
        sculpt.Lathe(
            10, Finish.Smooth,
            (0, 0.38f), (0.27f, 0.35f), (0.245f, 0.42f), (0.19f, 0.54f), (0.2f, 0.68f), (0.16f, 0.8f), (0, 0.86f));
        Wear(sculpt, Strip.Leather).Lathe(10, Finish.Turned, (0.218f, 0.5f), (0.205f, 0.57f));
        Wear(sculpt, Strip.Gold).Ball(new(0, 0.535f, -0.2f), new(0.055f, 0.05f, 0.03f), 5);
        Wear(sculpt, Strip.Scarf).Lathe(8, Finish.Smooth, (0.15f, 0.73f), (0.23f, 0.79f), (0.21f, 0.86f), (0.1f, 0.9f));
        sculpt.Bone = bones.Add("Scarf", "Body", 0.06f, 0.82f, 0.18f);
        sculpt.Ball(new(0.08f, 0.67f, 0.23f), new(0.085f, 0.19f, 0.025f), 6);
        sculpt.Bone = bones.Add("ScarfEnd", "Scarf", 0.08f, 0.55f, 0.24f);
        sculpt.Ball(new(0.09f, 0.44f, 0.25f), new(0.095f, 0.17f, 0.022f), 6);
        sculpt.Bone = bones.Add("Tail", "Body", 0, 0.42f, 0.15f);
        Wear(sculpt, Strip.Tail);
        sculpt.Tube(
            8,
            (0, 0.42f, 0.14f, 0.04f), (0, 0.38f, 0.3f, 0.1f), (0, 0.41f, 0.48f, 0.165f),
            (0, 0.5f, 0.63f, 0.165f), (0, 0.62f, 0.74f, 0.11f), (0, 0.78f, 0.8f, 0));
        AddHead(sculpt, bones);
        AddLimbs(sculpt, bones, "L", -1);
        AddLimbs(sculpt, bones, "R", 1);
        AddLantern(sculpt, bones);
        HeroClips.AddTo(bones);
    }

    private static Sculpt Wear(Sculpt sculpt, Strip strip) => sculpt.Use(Surface.Hero, region: RegionOf(strip));

    private static void AddHead(Sculpt sculpt, Skeleton bones)
    {
        int head = bones.Add("Head", "Body", 0, 0.86f, 0);
        sculpt.Bone = head;
        sculpt.Use(Surface.Hero, region: Head).Ball(new(0, 1.1f, -0.02f), new(0.31f, 0.265f, 0.28f), 12);
        Wear(sculpt, Strip.Cream);
        sculpt.Tube(7, (0, 1.01f, -0.18f, 0.13f), (0, 1.01f, -0.33f, 0.085f), (0, 1.03f, -0.43f, 0.03f));
        Wear(sculpt, Strip.Ink).Ball(new(0, 1.045f, -0.43f), new(0.048f, 0.036f, 0.04f), 5);
        foreach (var (name, side) in ((string, int)[])[("EarL", -1), ("EarR", 1)])
        {
            sculpt.Bone = head;
            Wear(sculpt, Strip.Cream).Tube(5, (side * 0.2f, 1.02f, -0.05f, 0.12f), (side * 0.43f, 0.97f, 0.02f, 0));
            sculpt.Bone = bones.Add(name, "Head", side * 0.16f, 1.28f, 0);
            Wear(sculpt, Strip.Limb);
            sculpt.Tube(
                6,
                (side * 0.14f, 1.22f, 0, 0.1f), (side * 0.2f, 1.38f, 0, 0.115f),
                (side * 0.25f, 1.52f, 0, 0.07f), (side * 0.29f, 1.66f, 0, 0));
            Wear(sculpt, Strip.Cream);
            sculpt.Tube(
                4,
                (side * 0.18f, 1.3f, -0.07f, 0.05f), (side * 0.205f, 1.39f, -0.07f, 0.06f),
                (side * 0.25f, 1.54f, -0.05f, 0));
        }
    }

    private static void AddLimbs(Sculpt sculpt, Skeleton bones, string name, int side)
    {
        sculpt.Bone = bones.Add("Arm" + name, "Body", side * 0.18f, 0.74f, 0);
        Wear(sculpt, Strip.Limb);
        sculpt.Tube(
            6,
            (side * 0.15f, 0.76f, 0, 0.065f), (side * 0.25f, 0.64f, 0, 0.055f), (side * 0.3f, 0.52f, -0.02f, 0.05f));
        Wear(sculpt, Strip.Cream).Ball(new(side * 0.31f, 0.48f, -0.03f), new(0.075f), 6);
        sculpt.Bone = bones.Add("Leg" + name, "Body", side * 0.11f, 0.42f, 0);
        Wear(sculpt, Strip.Tail);
        sculpt.Tube(
            6,
            (side * 0.11f, 0.44f, 0, 0.085f), (side * 0.115f, 0.3f, 0, 0.07f), (side * 0.12f, 0.19f, 0, 0.05f));
        sculpt.Bone = bones.Add("Foot" + name, "Leg" + name, side * 0.12f, 0.23f, 0);
        Wear(sculpt, Strip.Leather);
        sculpt.Tube(
            6,
            (side * 0.12f, 0.04f, 0, 0.065f), (side * 0.12f, 0.17f, 0, 0.065f), (side * 0.12f, 0.24f, 0, 0.088f));
        sculpt.Ball(new(side * 0.12f, 0.065f, -0.06f), new(0.09f, 0.07f, 0.15f), 6);
    }

    private static void AddLantern(Sculpt sculpt, Skeleton bones)
    {
        sculpt.Bone = bones.Add("Crook", "ArmR", 0.31f, 0.48f, -0.03f);
        Wear(sculpt, Strip.Leather);
        sculpt.Tube(
            4,
            (0.29f, 0.15f, 0, 0.022f), (0.47f, 1.45f, -0.12f, 0.026f), (0.53f, 1.62f, -0.18f, 0.026f),
            (0.62f, 1.64f, -0.27f, 0.024f), (0.67f, 1.54f, -0.33f, 0.015f));
        sculpt.Bone = bones.Add("Lantern", "Crook", 0.67f, 1.54f, -0.33f);
        using var hook = sculpt.At(0.67f, 1.54f, -0.33f);
        Wear(sculpt, Strip.Gold).Lathe(6, Finish.Turned, (0, -0.13f), (0.125f, -0.13f), (0.03f, -0.04f), (0, 0.02f));
        sculpt.Lathe(6, Finish.Turned, (0, -0.37f), (0.09f, -0.34f), (0.09f, -0.3f), (0, -0.3f));
        sculpt.Use(Surface.Glow, 0xfff0b0).Lathe(6, Finish.Turned, (0.075f, -0.3f), (0.1f, -0.13f));
    }
}
