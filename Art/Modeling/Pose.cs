namespace Mirrorkeep.Art;

/// <summary>One moment of a clip.</summary>
internal sealed class Pose
{
    private readonly Dictionary<string, Quaternion> _turns = [];

    /// <summary>How far the root is lifted.</summary>
    public float Lift { get; set; }

    /// <summary>How much taller the root is; it gets thinner to match.</summary>
    public float Stretch { get; set; } = 1;

    public Vector3 Scale => new Vector3(1 / MathF.Sqrt(Stretch)) with { Y = Stretch };

    /// <summary>A sine that goes round once as the time goes from 0 to 1.</summary>
    public static float Wave(float time, float lag = 0) => Sin((time - lag) * MathF.Tau);

    public void Turn(string bone, float pitch = 0, float yaw = 0, float roll = 0) =>
        _turns[bone] = Skeleton.Turn(pitch, yaw, roll);

    /// <summary>Turns a right bone, and its left twin as its mirror image.</summary>
    public void TurnBoth(string bone, float pitch = 0, float yaw = 0, float roll = 0)
    {
        Turn(bone + "R", pitch, yaw, roll);
        Turn(bone + "L", pitch, -yaw, -roll);
    }

    public Quaternion TurnOf(string bone) => _turns.GetValueOrDefault(bone, Quaternion.Identity);
}
