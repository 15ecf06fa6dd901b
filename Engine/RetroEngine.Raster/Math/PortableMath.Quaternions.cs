namespace RetroEngine.Raster;

public static partial class PortableMath
{
    /// <summary>The product a * b, as in System.Numerics: the rotation b followed by the rotation a.</summary>
    public static Quaternion Multiply(Quaternion a, Quaternion b) => new(
        a.W * b.X + a.X * b.W + a.Y * b.Z - a.Z * b.Y,
        a.W * b.Y + a.Y * b.W + a.Z * b.X - a.X * b.Z,
        a.W * b.Z + a.Z * b.W + a.X * b.Y - a.Y * b.X,
        a.W * b.W - a.X * b.X - a.Y * b.Y - a.Z * b.Z);

    /// <summary>The anticlockwise rotation by an angle in radians about an axis of any length.</summary>
    public static Quaternion FromAxisAngle(Vector3 axis, float radians)
    {
        var (sin, cos) = SinCos(radians / 2);
        var unit = Normalize(axis);
        return unit == Vector3.Zero ? Quaternion.Identity : new Quaternion(unit * sin, cos);
    }

    /// <summary>Scales a quaternion to length 1; zero becomes the identity.</summary>
    public static Quaternion Normalize(Quaternion rotation)
    {
        var unit = Normalize(rotation.AsVector4());
        return unit == Vector4.Zero ? Quaternion.Identity : unit.AsQuaternion();
    }

    /// <summary>Turns a vector by a unit quaternion.</summary>
    public static Vector3 Rotate(Vector3 vector, Quaternion rotation)
    {
        var axis = new Vector3(rotation.X, rotation.Y, rotation.Z);
        var across = Cross(axis, vector) * 2;
        return vector + across * rotation.W + Cross(axis, across);
    }

    /// <summary>Turns from one rotation to another at a steady rate, the short way round.</summary>
    public static Quaternion Slerp(Quaternion from, Quaternion to, float amount)
    {
        var start = from.AsVector4();
        var end = to.AsVector4();
        float cos = Dot(start, end);
        if (cos < 0)
        {
            end = -end;
            cos = -cos;
        }

        if (cos > 0.9995f)
        {
            return Normalize(Lerp(start, end, amount).AsQuaternion());
        }

        float angle = Acos(cos);
        return ((start * Sin((1 - amount) * angle) + end * Sin(amount * angle)) / Sin(angle)).AsQuaternion();
    }

    /// <summary>The matrix of a unit quaternion.</summary>
    public static Matrix4x4 ToMatrix(Quaternion rotation)
    {
        float x = rotation.X, y = rotation.Y, z = rotation.Z, w = rotation.W;
        return new Matrix4x4(
            1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0,
            2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0,
            2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0,
            0, 0, 0, 1);
    }

    /// <summary>The rotation of a matrix whose first three rows are perpendicular and of length 1.</summary>
    public static Quaternion FromMatrix(in Matrix4x4 m)
    {
        // Each form is the quaternion times one of its own parts; the largest part loses the least precision.
        if (m.M11 + m.M22 + m.M33 > 0)
        {
            return Normalize(new Quaternion(m.M23 - m.M32, m.M31 - m.M13, m.M12 - m.M21, 1 + m.M11 + m.M22 + m.M33));
        }

        if (m.M11 >= m.M22 && m.M11 >= m.M33)
        {
            return Normalize(new Quaternion(1 + m.M11 - m.M22 - m.M33, m.M12 + m.M21, m.M13 + m.M31, m.M23 - m.M32));
        }

        return m.M22 > m.M33
            ? Normalize(new Quaternion(m.M21 + m.M12, 1 + m.M22 - m.M11 - m.M33, m.M32 + m.M23, m.M31 - m.M13))
            : Normalize(new Quaternion(m.M31 + m.M13, m.M32 + m.M23, 1 + m.M33 - m.M11 - m.M22, m.M12 - m.M21));
    }
}
