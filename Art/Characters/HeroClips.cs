using static Mirrorkeep.Art.Pose;

namespace Mirrorkeep.Art;

/// <summary>How the hero moves. A positive pitch swings a hanging limb forwards, and leans the body back.</summary>
internal static class HeroClips
{
    public static void AddTo(Skeleton bones)
    {
        bones.Animate("idle", 3.2f, Idle);
        bones.Animate("run", 0.5f, Run);
        bones.Animate("jump", 0.5f, Jump);
        bones.Animate("fall", 0.4f, Fall);
        bones.Animate("swing", 0.36f, Swing);
        bones.Animate("push", 0.7f, Push);
        bones.Animate("hurt", 0.3f, Hurt);
        bones.Animate("cheer", 0.7f, Cheer);
    }

    private static void Idle(Pose pose, float time)
    {
        pose.Stretch = 1 + (Wave(time * 2) * 0.018f);
        pose.Turn("Head", 3, Wave(time) * 20, Wave(time, 0.2f) * 5);
        pose.Turn("EarL", roll: time is > 0.6f and < 0.66f ? 28 : 0);
        pose.Turn("ArmL", 0, 0, -4 - (Wave(time * 2) * 3));
        pose.Turn("ArmR", 14, 0, 8);
        pose.Turn("Crook", -12, 0, -6);
        pose.Turn("Lantern", Wave(time * 2) * 7);
        pose.TurnBoth("Leg", 0, -12, 4);
        pose.Turn("Tail", 0, Wave(time * 2) * 24);
        pose.Turn("Scarf", -14 - (Wave(time * 3) * 6), 20);
        pose.Turn("ScarfEnd", -10 - (Wave(time * 3, 0.2f) * 10));
    }

    private static void Run(Pose pose, float time)
    {
        float stride = Wave(time);
        pose.Lift = Math.Abs(stride) * 0.09f;
        pose.Turn("Body", -15, stride * -9, stride * 3);
        pose.Turn("Head", 11, stride * 7);
        pose.TurnBoth("Ear", 20 + (Wave(time * 2, 0.2f) * 10));
        pose.Turn("LegL", 12 + (stride * 58));
        pose.Turn("LegR", 12 - (stride * 58));
        pose.Turn("FootL", -38 + (Wave(time, 0.2f) * 38));
        pose.Turn("FootR", -38 - (Wave(time, 0.2f) * 38));
        pose.Turn("ArmL", stride * -62, 0, -16);
        pose.Turn("ArmR", 24 + (stride * 12), 0, 14);
        pose.Turn("Crook", -8, 0, -14);
        pose.Turn("Lantern", -26 + (Wave(time * 2, 0.3f) * 18));
        pose.Turn("Tail", 26 + (Wave(time * 2, 0.3f) * 10), Wave(time, 0.2f) * 20);
        Flutter(pose, time * 2, -72);
    }

    private static void Jump(Pose pose, float time)
    {
        pose.Stretch = 1.07f;
        pose.Turn("Head", 12);
        pose.TurnBoth("Ear", 30, 0, -14);
        pose.Turn("LegL", 68);
        pose.Turn("FootL", -80);
        pose.Turn("LegR", -22);
        pose.Turn("FootR", -24);
        pose.Turn("ArmL", 20, 0, -112);
        pose.Turn("ArmR", -12, 0, 26);
        pose.Turn("Crook", 20, 0, -30);
        pose.Turn("Tail", 42);
        Flutter(pose, time, -24);
    }

    private static void Fall(Pose pose, float time)
    {
        pose.Turn("Head", -10);
        pose.TurnBoth("Ear", -8, 0, 10 + (Wave(time) * 6));
        pose.Turn("LegL", 22 + (Wave(time) * 14), 0, -14);
        pose.Turn("LegR", 8 - (Wave(time) * 14), 0, 14);
        pose.TurnBoth("Foot", -24);
        pose.TurnBoth("Arm", 0, 0, 62 + (Wave(time) * 10));
        pose.Turn("Crook", 0, 0, -66);
        pose.Turn("Tail", -28);
        Flutter(pose, time, -128);
    }

    private static void Swing(Pose pose, float time)
    {
        pose.Stretch = 0.94f;
        pose.Turn("Root", 0, 360 * (1 - ((1 - time) * (1 - time))));
        pose.Turn("Body", 0, 0, 10);
        pose.TurnBoth("Arm", 0, 0, 52);
        pose.Turn("Crook", 0, 0, -136);
        pose.Turn("Lantern", 0, 0, 160);
        pose.TurnBoth("Ear", 10, 0, -26);
        pose.Turn("LegL", 30, 0, -26);
        pose.Turn("Tail", 24, -34);
        Flutter(pose, time, -90);
    }

    private static void Push(Pose pose, float time)
    {
        pose.Turn("Body", -26);
        pose.Turn("Head", 20);
        pose.TurnBoth("Ear", 34);
        pose.TurnBoth("Arm", 104);
        pose.Turn("Crook", -62);
        pose.Turn("LegL", 6 + (Wave(time) * 32));
        pose.Turn("LegR", 6 - (Wave(time) * 32));
        pose.TurnBoth("Foot", -20);
        pose.Turn("Tail", 0, Wave(time * 2) * 14);
    }

    private static void Hurt(Pose pose, float time)
    {
        pose.Turn("Body", 32);
        pose.Turn("Head", -18, Wave(time) * 16);
        pose.TurnBoth("Ear", 0, 0, -56);
        pose.TurnBoth("Arm", 64, 0, 30);
        pose.TurnBoth("Leg", 34, 0, 16);
        pose.Turn("Tail", -50);
    }

    private static void Cheer(Pose pose, float time)
    {
        float hop = Math.Max(Wave(time), 0);
        pose.Lift = hop * 0.24f;
        pose.Stretch = 1 + (Wave(time) * 0.07f);
        pose.Turn("Head", 14, 0, Wave(time, 0.2f) * 5);
        pose.TurnBoth("Ear", 0, 0, Wave(time, 0.2f) * 12);
        pose.Turn("ArmL", 20, 0, -108 - (hop * 16));
        pose.Turn("ArmR", 10, 0, 70);
        pose.Turn("Crook", 0, 0, -76);
        pose.TurnBoth("Leg", 0, 0, hop * 22);
        pose.Turn("Tail", -12, Wave(time * 2) * 34);
        Flutter(pose, time, -50);
    }

    private static void Flutter(Pose pose, float time, float lift)
    {
        pose.Turn("Scarf", lift + (Wave(time) * 12), 18);
        pose.Turn("ScarfEnd", Wave(time, 0.25f) * 28);
    }
}
