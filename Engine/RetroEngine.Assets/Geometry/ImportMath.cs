namespace RetroEngine.Assets;

/// <summary>The little geometry that importers need, from + - * / and square roots, which agree on every CPU.</summary>
internal static class ImportMath
{
    /// <summary>The Taylor series within half a turn is exact to a double's precision by this power.</summary>
    private const int SeriesPowers = 28;

    public static float Dot(Vector3 a, Vector3 b) => (a.X * b.X) + (a.Y * b.Y) + (a.Z * b.Z);

    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new((a.Y * b.Z) - (a.Z * b.Y), (a.Z * b.X) - (a.X * b.Z), (a.X * b.Y) - (a.Y * b.X));

    public static float Length(Vector3 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>The unit vector, or up for one that has no direction.</summary>
    public static Vector3 Direction(Vector3 vector)
    {
        float length = Length(vector);
        return length > 0 && float.IsFinite(length) ? vector / length : Vector3.UnitY;
    }

    /// <summary>The unit quaternion, or no turn for one that has no length.</summary>
    public static Quaternion Unit(Quaternion q)
    {
        float length = MathF.Sqrt((q.X * q.X) + (q.Y * q.Y) + (q.Z * q.Z) + (q.W * q.W));
        return length > 0 && float.IsFinite(length) ? (q.AsVector4() / length).AsQuaternion() : Quaternion.Identity;
    }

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
        var x = matrix.X.AsVector3();
        var y = matrix.Y.AsVector3();
        var z = matrix.Z.AsVector3();
        bool mirrors = Dot(Cross(x, y), z) < 0;
        var scale = new Vector3(mirrors ? -Length(x) : Length(x), Length(y), Length(z));
        x = scale.X == 0 ? x : x / scale.X;
        y = scale.Y == 0 ? y : y / scale.Y;
        z = scale.Z == 0 ? z : z / scale.Z;

        // An axis that is scaled to nothing has lost its direction, which the other two still imply.
        var rotation = RotationOf(
            scale.X == 0 ? Cross(y, z) : x,
            scale.Y == 0 ? Cross(z, x) : y,
            scale.Z == 0 ? Cross(x, y) : z);
        return (matrix.Translation, Unit(rotation), scale);
    }

    public static (float Sin, float Cos) SinCos(double radians)
    {
        double angle = Math.IEEERemainder(radians, Math.Tau);
        double sin = 0;
        double cos = 0;
        double term = 1;
        for (int power = 0; power < SeriesPowers; power += 2)
        {
            cos += term;
            term *= angle / (power + 1);
            sin += term;
            term *= -angle / (power + 2);
        }

        return ((float)sin, (float)cos);
    }

    /// <summary>The turn to three axes, not yet of unit length. Starting from its largest part is accurate.</summary>
    private static Quaternion RotationOf(Vector3 x, Vector3 y, Vector3 z)
    {
        if (x.X + y.Y + z.Z > 0)
        {
            return new Quaternion(y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + x.X + y.Y + z.Z);
        }

        if (x.X >= y.Y && x.X >= z.Z)
        {
            return new Quaternion(1 + x.X - y.Y - z.Z, x.Y + y.X, x.Z + z.X, y.Z - z.Y);
        }

        return y.Y >= z.Z
            ? new Quaternion(x.Y + y.X, 1 + y.Y - x.X - z.Z, y.Z + z.Y, z.X - x.Z)
            : new Quaternion(x.Z + z.X, y.Z + z.Y, 1 + z.Z - x.X - y.Y, x.Y - y.X);
    }
}
