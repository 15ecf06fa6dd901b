namespace RetroEngine.Assets;

/// <summary>The little geometry that importers need, from + - * / and square roots, which agree on every CPU.</summary>
internal static class ModelMath
{
    public static float Dot(Vector3 a, Vector3 b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    public static float Length(Vector3 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>The unit vector, or up for one that has no direction.</summary>
    public static Vector3 Direction(Vector3 vector) =>
        Length(vector) is > 0 and < float.PositiveInfinity and var length ? vector / length : Vector3.UnitY;

    /// <summary>A polygon's normal, with twice its area as the length.</summary>
    public static Vector3 AreaNormal(ReadOnlySpan<Vector3> corners)
    {
        var sum = Vector3.Zero;
        for (int i = 2; i < corners.Length; i++)
        {
            sum += Cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
        }

        return sum;
    }

    public static (Vector3 Translation, Quaternion Rotation, Vector3 Scale) Decompose(Matrix4x4 matrix)
    {
        var (x, y, z) = (matrix.X.AsVector3(), matrix.Y.AsVector3(), matrix.Z.AsVector3());
        var scale = new Vector3(Length(x) * (Dot(Cross(x, y), z) < 0 ? -1 : 1), Length(y), Length(z));

        // An axis that is scaled to nothing has lost its direction, which the other two still imply.
        (x, y, z) = (scale.X == 0 ? x : x / scale.X, scale.Y == 0 ? y : y / scale.Y, scale.Z == 0 ? z : z / scale.Z);
        (x, y, z) = (scale.X == 0 ? Cross(y, z) : x, scale.Y == 0 ? Cross(z, x) : y, scale.Z == 0 ? Cross(x, y) : z);
        var q = x.X + y.Y + z.Z > 0 ? new Quaternion(y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + x.X + y.Y + z.Z)
            : x.X >= y.Y && x.X >= z.Z ? new Quaternion(1 + x.X - y.Y - z.Z, x.Y + y.X, x.Z + z.X, y.Z - z.Y)
            : y.Y >= z.Z ? new Quaternion(x.Y + y.X, 1 + y.Y - x.X - z.Z, y.Z + z.Y, z.X - x.Z)
            : new Quaternion(x.Z + z.X, y.Z + z.Y, 1 + z.Z - x.X - y.Y, x.Y - y.X);
        return (matrix.Translation, Unit(q), scale);
    }

    public static Quaternion Unit(Quaternion q) =>
        MathF.Sqrt((q.X * q.X) + (q.Y * q.Y) + (q.Z * q.Z) + (q.W * q.W))
            is > 0 and < float.PositiveInfinity and var length
            ? new Quaternion(q.X / length, q.Y / length, q.Z / length, q.W / length)
            : Quaternion.Identity;

    /// <summary>glTF's colours are linear light, and the renderer works in the sRGB of its textures.</summary>
    public static Vector4 ToSrgb(Vector4 color) => new(ToSrgb(color.X), ToSrgb(color.Y), ToSrgb(color.Z), color.W);

    public static (float Sin, float Cos) SinCos(double radians)
    {
        double angle = Math.IEEERemainder(radians, Math.Tau);
        (double sin, double cos, double term) = (0, 0, 1);
        for (int power = 0; power < 28; power += 2)
        {
            cos += term;
            term *= angle / (power + 1);
            sin += term;
            term *= -angle / (power + 2);
        }

        return ((float)sin, (float)cos);
    }

    private static float ToSrgb(float linear)
    {
        if (linear is not (> 0.0031308f and < 1))
        {
            return linear >= 1 ? 1 : linear > 0 ? linear * 12.92f : 0;
        }

        // The power 1/2.4 is r * r^(1/4), where r is the cube root, which Newton's method finds.
        double root = Math.Sqrt(Math.Sqrt(linear));
        for (int step = 0; step < 6; step++)
        {
            root = ((2 * root) + (linear / (root * root))) / 3;
        }

        return (float)((1.055 * root * Math.Sqrt(Math.Sqrt(root))) - 0.055);
    }
}
