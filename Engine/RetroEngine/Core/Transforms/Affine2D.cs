namespace RetroEngine;

/// <summary>Products of 2D matrices with the same bits on every CPU, which those of System.Numerics lack.</summary>
internal static class Affine2D
{
    public static Vector2 Apply(in this Matrix3x2 matrix, Vector2 point) => matrix.Turn(point) + matrix.Translation;

    public static Vector2 Turn(in this Matrix3x2 matrix, Vector2 direction) =>
        (matrix.X * direction.X) + (matrix.Y * direction.Y);

    public static Matrix3x2 Then(in this Matrix3x2 first, in Matrix3x2 second) =>
        Matrix3x2.Create(second.Turn(first.X), second.Turn(first.Y), second.Apply(first.Z));

    /// <summary>The inverse, or the identity for a matrix that flattens everything.</summary>
    public static Matrix3x2 Inverse(in this Matrix3x2 matrix)
    {
        float area = (matrix.M11 * matrix.M22) - (matrix.M12 * matrix.M21);
        var turn = new Matrix3x2(matrix.M22 / area, -matrix.M12 / area, -matrix.M21 / area, matrix.M11 / area, 0, 0);
        return area == 0 ? Matrix3x2.Identity : turn with { Translation = -turn.Turn(matrix.Translation) };
    }
}
