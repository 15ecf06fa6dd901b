namespace RetroEngine;

/// <summary>Keeps whatever numbers a script supplies within what the collision code can work with.</summary>
internal static class PhysicsLimits
{
    /// <summary>The greatest coordinate, size or speed, in metres.</summary>
    public const double Extent = 1e6;

    public static double Clamp(double value, double min, double max) =>
        Math.Clamp(double.IsNaN(value) ? 0 : value, min, max);

    public static Double3 Clamp(Double3 v, double limit = Extent) =>
        new(Clamp(v.X, -limit, limit), Clamp(v.Y, -limit, limit), Clamp(v.Z, -limit, limit));
}
