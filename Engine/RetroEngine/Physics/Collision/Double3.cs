namespace RetroEngine;

/// <summary>
/// A vector of doubles: contact normals come from tiny differences, which floats would turn to noise.
/// </summary>
internal readonly record struct Double3(double X, double Y, double Z)
{
    public double LengthSquared => Dot(this);

    public double Length => Math.Sqrt(LengthSquared);

    public bool IsZero => LengthSquared < 1e-20;

    public Double3 Normalized => IsZero ? default : this * (1 / Length);

    public Double3 Abs => new(Math.Abs(X), Math.Abs(Y), Math.Abs(Z));

    public static implicit operator Double3(Vector3 v) => new(v.X, v.Y, v.Z);

    public static explicit operator Vector3(Double3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    public static Double3 operator +(Double3 a, Double3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Double3 operator -(Double3 a, Double3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Double3 operator -(Double3 v) => new(-v.X, -v.Y, -v.Z);

    public static Double3 operator *(Double3 v, double factor) => new(v.X * factor, v.Y * factor, v.Z * factor);

    public static Double3 operator *(Double3 a, Double3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    public double Dot(Double3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Double3 Cross(Double3 v) => new(Y * v.Z - Z * v.Y, Z * v.X - X * v.Z, X * v.Y - Y * v.X);

    /// <summary>What is left without the part along a unit vector.</summary>
    public Double3 Without(Double3 axis) => this - axis * Dot(axis);

    /// <summary>What is left without the part that points into a surface.</summary>
    public Double3 SlideOn(Double3 normal) => Dot(normal) < 0 ? Without(normal) : this;
}
