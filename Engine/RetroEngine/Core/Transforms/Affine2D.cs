using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The 2D products of <see cref="PortableMath"/>, in a form that chains.</summary>
internal static class Affine2D
{
    public static Vector2 Apply(in this Matrix3x2 matrix, Vector2 point) => PortableMath.Transform(point, matrix);

    public static Vector2 Turn(in this Matrix3x2 matrix, Vector2 direction) =>
        PortableMath.TransformDirection(direction, matrix);

    public static Matrix3x2 Then(in this Matrix3x2 first, in Matrix3x2 second) => PortableMath.Multiply(first, second);

    /// <summary>The inverse, or the identity for a matrix that flattens everything.</summary>
    public static Matrix3x2 Inverse(in this Matrix3x2 matrix) =>
        PortableMath.TryInvert(matrix, out var inverse) ? inverse : Matrix3x2.Identity;
}
