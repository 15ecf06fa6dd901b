namespace RetroEngine.Raster;

// The System.Numerics forms of these sum in an order, or fuse a multiply and an add, as the CPU prefers.
public static partial class PortableMath
{
    /// <summary>Blends from one vector to another, giving exactly each of them at 0 and 1.</summary>
    public static Vector2 Lerp(Vector2 from, Vector2 to, float amount) => from * (1 - amount) + to * amount;

    /// <summary>The dot product.</summary>
    public static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y;

    /// <summary>The length of a vector.</summary>
    public static float Length(Vector2 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>Scales a vector to length 1; zero stays zero.</summary>
    public static Vector2 Normalize(Vector2 vector)
    {
        float length = Length(vector);
        return length > 0 ? vector / length : Vector2.Zero;
    }

    /// <summary>The distance between two points.</summary>
    public static float Distance(Vector2 a, Vector2 b) => Length(b - a);

    /// <summary>Moves a point straight towards another by at most a step; a negative step moves it away.</summary>
    public static Vector2 MoveToward(Vector2 from, Vector2 to, float step) =>
        Distance(from, to) <= step ? to : from + Normalize(to - from) * step;

    /// <summary>Blends from one vector to another, giving exactly each of them at 0 and 1.</summary>
    public static Vector3 Lerp(Vector3 from, Vector3 to, float amount) => from * (1 - amount) + to * amount;

    /// <summary>The dot product.</summary>
    public static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    /// <summary>The length of a vector.</summary>
    public static float Length(Vector3 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>Scales a vector to length 1; zero stays zero.</summary>
    public static Vector3 Normalize(Vector3 vector)
    {
        float length = Length(vector);
        return length > 0 ? vector / length : Vector3.Zero;
    }

    /// <summary>The distance between two points.</summary>
    public static float Distance(Vector3 a, Vector3 b) => Length(b - a);

    /// <summary>Moves a point straight towards another by at most a step; a negative step moves it away.</summary>
    public static Vector3 MoveToward(Vector3 from, Vector3 to, float step) =>
        Distance(from, to) <= step ? to : from + Normalize(to - from) * step;

    /// <summary>Blends from one vector to another, giving exactly each of them at 0 and 1.</summary>
    public static Vector4 Lerp(Vector4 from, Vector4 to, float amount) => from * (1 - amount) + to * amount;

    /// <summary>The dot product.</summary>
    public static float Dot(Vector4 a, Vector4 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z + a.W * b.W;

    /// <summary>The length of a vector.</summary>
    public static float Length(Vector4 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>Scales a vector to length 1; zero stays zero.</summary>
    public static Vector4 Normalize(Vector4 vector)
    {
        float length = Length(vector);
        return length > 0 ? vector / length : Vector4.Zero;
    }

    /// <summary>The cross product.</summary>
    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);
}
