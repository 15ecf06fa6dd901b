namespace RetroEngine.Editor;

/// <summary>Turns a change of a transform into changes of just the fields that differ, in tidy numbers.</summary>
internal static class Placement
{
    private const int Decimals = 4;

    public static List<FieldChange> Changes(string path, in Transform3D before, in Transform3D after) =>
        [
            .. Change(path, nameof(Transform3D), "position", Lanes(before.Position), Lanes(after.Position)),
            .. Change(path, nameof(Transform3D), "rotation", Lanes(before.Rotation), Lanes(after.Rotation)),
            .. Change(path, nameof(Transform3D), "scale", Lanes(before.Scale), Lanes(after.Scale)),
        ];

    public static List<FieldChange> Changes(string path, in Transform2D before, in Transform2D after) =>
        [
            .. Change(
                path,
                nameof(Transform2D),
                "position",
                [before.Position.X, before.Position.Y],
                [after.Position.X, after.Position.Y]),
            .. Change(path, nameof(Transform2D), "rotation", [before.Rotation], [after.Rotation]),
            .. Change(
                path,
                nameof(Transform2D),
                "scale",
                [before.Scale.X, before.Scale.Y],
                [after.Scale.X, after.Scale.Y]),
        ];

    public static Transform2D FromMatrix(in Matrix3x2 matrix) =>
        new()
        {
            Position = matrix.Translation,
            Rotation = Angles.Of(matrix.M12, matrix.M11),
            Scale = new Vector2(matrix.X.Length(), matrix.Y.Length() * (matrix.GetDeterminant() < 0 ? -1 : 1)),
        };

    public static float Tidy(float number) => (float)Math.Round(number, Decimals) + 0f;

    private static float[] Lanes(Vector3 vector) => [vector.X, vector.Y, vector.Z];

    private static IEnumerable<FieldChange> Change(
        string path,
        string component,
        string field,
        float[] before,
        float[] after)
    {
        // A lane that has not moved keeps every digit that it was written with.
        float[] lanes =
        [
            .. before.Zip(after, (old, now) => !float.IsFinite(now) || Math.Abs(now - old) < 5e-5f ? old : Tidy(now)),
        ];
        if (!lanes.SequenceEqual(before))
        {
            yield return new FieldChange(
                path,
                [component, field],
                lanes is [var one] ? DataNumber.Of(one) : TomlValues.Numbers(lanes));
        }
    }
}
