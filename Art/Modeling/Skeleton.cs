namespace Mirrorkeep.Art;

/// <summary>The bones of a character and the clips that move them. The first bone is the root.</summary>
internal sealed class Skeleton
{
    private const int KeysPerClip = 16;

    public List<(string Name, int Parent, Vector3 Position)> Bones { get; } = [];

    public List<(string Name, float Seconds, Pose[] Keys)> Clips { get; } = [];

    /// <summary>A rotation from degrees, in the order that scene files use.</summary>
    public static Quaternion Turn(float pitch, float yaw, float roll) => Multiply(
        Multiply(FromAxisAngle(Vector3.UnitY, Radians(yaw)), FromAxisAngle(Vector3.UnitX, Radians(pitch))),
        FromAxisAngle(Vector3.UnitZ, Radians(roll)));

    /// <summary>Adds a bone at a place in the model, and returns its number.</summary>
    public int Add(string name, string? parent, float x, float y, float z)
    {
        Bones.Add((name, Bones.FindIndex(bone => bone.Name == parent), new Vector3(x, y, z)));
        return Bones.Count - 1;
    }

    /// <summary>Where a bone is, from its parent.</summary>
    public Vector3 OffsetOf(int bone)
    {
        var (_, parent, position) = Bones[bone];
        return parent < 0 ? position : position - Bones[parent].Position;
    }

    /// <summary>Adds a clip by posing it at even steps from 0 to 1.</summary>
    public void Animate(string name, float seconds, Action<Pose, float> arrange)
    {
        var keys = new Pose[KeysPerClip + 1];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = new Pose();
            arrange(keys[i], (float)i / KeysPerClip);
        }

        Clips.Add((name, seconds, keys));
    }
}
