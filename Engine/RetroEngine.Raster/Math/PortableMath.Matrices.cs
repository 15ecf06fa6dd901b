using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

// Vectors are rows, as in System.Numerics: a point is multiplied from the left, and translation is the last row.
public static partial class PortableMath
{
    /// <summary>The matrix that applies <paramref name="first"/> and then <paramref name="second"/>.</summary>
    public static Matrix4x4 Multiply(in Matrix4x4 first, in Matrix4x4 second) => Matrix4x4.Create(
        Transform(first.X, second), Transform(first.Y, second), Transform(first.Z, second), Transform(first.W, second));

    /// <summary>Multiplies a row vector by a matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Transform(Vector4 vector, in Matrix4x4 matrix) =>
        matrix.X * vector.X + matrix.Y * vector.Y + matrix.Z * vector.Z + matrix.W * vector.W;

    /// <summary>Moves a point by a matrix, without dividing by w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Transform(Vector3 point, in Matrix4x4 matrix) =>
        (matrix.X * point.X + matrix.Y * point.Y + matrix.Z * point.Z + matrix.W).AsVector3();

    /// <summary>Turns and scales a direction by a matrix, ignoring its translation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 TransformDirection(Vector3 direction, in Matrix4x4 matrix) =>
        (matrix.X * direction.X + matrix.Y * direction.Y + matrix.Z * direction.Z).AsVector3();

    /// <summary>Inverts a matrix; returns false, and the identity, when it has no inverse.</summary>
    public static bool TryInvert(in Matrix4x4 matrix, out Matrix4x4 inverse)
    {
        double a = matrix.M11, b = matrix.M12, c = matrix.M13, d = matrix.M14;
        double e = matrix.M21, f = matrix.M22, g = matrix.M23, h = matrix.M24;
        double i = matrix.M31, j = matrix.M32, k = matrix.M33, l = matrix.M34;
        double m = matrix.M41, n = matrix.M42, o = matrix.M43, p = matrix.M44;

        // The 2x2 minors of the upper and the lower pair of rows.
        double u0 = a * f - b * e, u1 = a * g - c * e, u2 = a * h - d * e;
        double u3 = b * g - c * f, u4 = b * h - d * f, u5 = c * h - d * g;
        double l0 = i * n - j * m, l1 = i * o - k * m, l2 = i * p - l * m;
        double l3 = j * o - k * n, l4 = j * p - l * n, l5 = k * p - l * o;
        double scale = 1 / (u0 * l5 - u1 * l4 + u2 * l3 + u3 * l2 - u4 * l1 + u5 * l0);
        if (!double.IsFinite(scale) || scale == 0)
        {
            inverse = Matrix4x4.Identity;
            return false;
        }

        inverse = new Matrix4x4(
            (float)((f * l5 - g * l4 + h * l3) * scale), (float)((c * l4 - b * l5 - d * l3) * scale),
            (float)((n * u5 - o * u4 + p * u3) * scale), (float)((k * u4 - j * u5 - l * u3) * scale),
            (float)((g * l2 - e * l5 - h * l1) * scale), (float)((a * l5 - c * l2 + d * l1) * scale),
            (float)((o * u2 - m * u5 - p * u1) * scale), (float)((i * u5 - k * u2 + l * u1) * scale),
            (float)((e * l4 - f * l2 + h * l0) * scale), (float)((b * l2 - a * l4 - d * l0) * scale),
            (float)((m * u4 - n * u2 + p * u0) * scale), (float)((j * u2 - i * u4 - l * u0) * scale),
            (float)((f * l1 - e * l3 - g * l0) * scale), (float)((a * l3 - b * l1 + c * l0) * scale),
            (float)((n * u1 - m * u3 - o * u0) * scale), (float)((i * u3 - j * u1 + k * u0) * scale));
        return true;
    }

    /// <summary>The matrix that scales, then rotates, then translates.</summary>
    public static Matrix4x4 Compose(Vector3 translation, Quaternion rotation, Vector3 scale)
    {
        var turn = ToMatrix(rotation);
        return Matrix4x4.Create(turn.X * scale.X, turn.Y * scale.Y, turn.Z * scale.Z, new Vector4(translation, 1));
    }

    /// <summary>A perspective projection on to depths -1..1, from the edges of the near plane.</summary>
    public static Matrix4x4 Frustum(double left, double right, double bottom, double top, double near, double far) =>
        new()
        {
            M11 = (float)(2 * near / (right - left)),
            M22 = (float)(2 * near / (top - bottom)),
            M31 = (float)((right + left) / (right - left)),
            M32 = (float)((top + bottom) / (top - bottom)),
            M33 = (float)((far + near) / (near - far)),
            M34 = -1,
            M43 = (float)(2 * far * near / (near - far)),
        };

    /// <summary>A perspective projection on to depths -1..1, from a vertical field of view in degrees.</summary>
    public static Matrix4x4 Perspective(float fieldOfView, float aspect, float near, float far)
    {
        double top = (double)near * Tan(Radians(fieldOfView / 2));
        return Frustum(-top * aspect, top * aspect, -top, top, near, far);
    }

    /// <summary>A parallel projection of a box on to -1..1, looking down -z.</summary>
    public static Matrix4x4 Orthographic(
        double left, double right, double bottom, double top, double near, double far) =>
        new()
        {
            M11 = (float)(2 / (right - left)),
            M22 = (float)(2 / (top - bottom)),
            M33 = (float)(2 / (near - far)),
            M41 = (float)((right + left) / (left - right)),
            M42 = (float)((top + bottom) / (bottom - top)),
            M43 = (float)((far + near) / (near - far)),
            M44 = 1,
        };

    /// <summary>The view matrix of an eye that looks at a target; up must not lie along the line of sight.</summary>
    public static Matrix4x4 LookAt(Vector3 eye, Vector3 target, Vector3 up)
    {
        var z = Normalize(eye - target);
        var x = Normalize(Cross(up, z));
        var y = Cross(z, x);
        return new Matrix4x4(
            x.X, y.X, z.X, 0,
            x.Y, y.Y, z.Y, 0,
            x.Z, y.Z, z.Z, 0,
            -Dot(x, eye), -Dot(y, eye), -Dot(z, eye), 1);
    }
}
