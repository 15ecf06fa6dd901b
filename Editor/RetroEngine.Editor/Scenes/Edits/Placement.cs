using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>Turns a change of a transform into changes of just the fields that differ, in tidy numbers.</summary>
internal static class Placement
{
    private const int Decimals = 4;

    // Half of the last decimal.
    private const float MinChange = 5e-5f;

    public static List<FieldChange> Changes(string path, in Transform3D before, in Transform3D after) =>
    [
        .. Change(path, FieldKeys.Position3D, Lanes(before.Position), Lanes(after.Position)),
        .. Change(path, FieldKeys.Rotation3D, Lanes(before.Rotation), Lanes(after.Rotation)),
        .. Change(path, FieldKeys.Scale3D, Lanes(before.Scale), Lanes(after.Scale)),
    ];

    public static List<FieldChange> Changes(string path, in Transform2D before, in Transform2D after) =>
    [
        .. Change(path, FieldKeys.Position2D, Lanes(before.Position), Lanes(after.Position)),
        .. Change(path, FieldKeys.Rotation2D, [before.Rotation], [after.Rotation]),
        .. Change(path, FieldKeys.Scale2D, Lanes(before.Scale), Lanes(after.Scale)),
    ];

    /// <summary>What keeps a node where it is in the world when it gets another parent.</summary>
    public static List<FieldChange> KeepPlace(string path, Node node, Node newParent)
    {
        var oldParent = node.Parent!.Value;
        if (node.TryGet(out Transform3D spatial)
            && oldParent.GlobalMatrix3D != newParent.GlobalMatrix3D
            && PortableMath.TryInvert(newParent.GlobalMatrix3D, out var inverse3D))
        {
            var local = PortableMath.Multiply(node.GlobalMatrix3D, inverse3D);
            return Changes(path, spatial, Transform3D.FromMatrix(local));
        }

        if (node.TryGet(out Transform2D flat)
            && oldParent.GlobalMatrix2D != newParent.GlobalMatrix2D
            && PortableMath.TryInvert(newParent.GlobalMatrix2D, out var inverse2D))
        {
            return Changes(path, flat, FromMatrix(PortableMath.Multiply(node.GlobalMatrix2D, inverse2D)));
        }

        return [];
    }

    /// <summary>The matrix from the world to a node's own space; the identity if that is squashed flat.</summary>
    public static Matrix4x4 FromWorld3D(Node node) =>
        PortableMath.TryInvert(node.GlobalMatrix3D, out var inverse) ? inverse : Matrix4x4.Identity;

    /// <inheritdoc cref="FromWorld3D"/>
    public static Matrix3x2 FromWorld2D(Node node) =>
        PortableMath.TryInvert(node.GlobalMatrix2D, out var inverse) ? inverse : Matrix3x2.Identity;

    private static Transform2D FromMatrix(in Matrix3x2 matrix) => new()
    {
        Position = matrix.Translation,
        Rotation = Angles.Of(matrix.M12, matrix.M11),
        Scale = new Vector2(matrix.X.Length(), matrix.Y.Length() * (matrix.GetDeterminant() < 0 ? -1 : 1)),
    };

    private static float[] Lanes(Vector2 vector) => [vector.X, vector.Y];

    private static float[] Lanes(Vector3 vector) => [vector.X, vector.Y, vector.Z];

    /// <summary>A lane that has not moved keeps every digit that it was written with.</summary>
    private static float Tidy(float before, float after) =>
        !float.IsFinite(after) || Math.Abs(after - before) < MinChange ? before : (float)Math.Round(after, Decimals);

    private static IEnumerable<FieldChange> Change(string path, string[] keys, float[] before, float[] after)
    {
        float[] lanes = [.. before.Zip(after, Tidy)];
        if (!lanes.SequenceEqual(before))
        {
            var numbers = TomlValues.Numbers(lanes);
            yield return new FieldChange(path, keys, numbers is [var only] ? only : numbers);
        }
    }
}
