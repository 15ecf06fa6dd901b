namespace RetroEngine.Raster;

public static partial class PortableMath
{
    /// <summary>The matrix that applies <paramref name="first"/> and then <paramref name="second"/>.</summary>
    public static Matrix3x2 Multiply(in Matrix3x2 first, in Matrix3x2 second) => Matrix3x2.Create(
        TransformDirection(first.X, second), TransformDirection(first.Y, second), Transform(first.Z, second));

    /// <summary>Moves a point by a matrix.</summary>
    public static Vector2 Transform(Vector2 point, in Matrix3x2 matrix) =>
        TransformDirection(point, matrix) + matrix.Translation;

    /// <summary>Turns and scales a direction by a matrix, ignoring its translation.</summary>
    public static Vector2 TransformDirection(Vector2 direction, in Matrix3x2 matrix) =>
        matrix.X * direction.X + matrix.Y * direction.Y;

    /// <summary>Inverts a matrix; returns false, and the identity, when it has no inverse.</summary>
    public static bool TryInvert(in Matrix3x2 matrix, out Matrix3x2 inverse)
    {
        float area = matrix.M11 * matrix.M22 - matrix.M12 * matrix.M21;
        if (area == 0 || float.IsNaN(area))
        {
            inverse = Matrix3x2.Identity;
            return false;
        }

        var turn = new Matrix3x2(matrix.M22 / area, -matrix.M12 / area, -matrix.M21 / area, matrix.M11 / area, 0, 0);
        inverse = turn with { Translation = -TransformDirection(matrix.Translation, turn) };
        return true;
    }
}
