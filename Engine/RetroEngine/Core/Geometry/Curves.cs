namespace RetroEngine;

/// <summary>Points on curves and patches, for paths, cameras and shapes. In 2D, leave z at 0.</summary>
public static class Curves
{
    /// <summary>
    /// The point at t, from 0 to 1, of a cubic Bezier curve from a to d that is pulled towards b and c.
    /// </summary>
    public static Vector3 Bezier(Vector3 a, Vector3 b, Vector3 c, Vector3 d, float t)
    {
        float s = 1 - t;
        return (a * (s * s * s)) + (b * (3 * s * s * t)) + (c * (3 * s * t * t)) + (d * (t * t * t));
    }

    /// <summary>The velocity at t along a cubic Bezier curve.</summary>
    public static Vector3 BezierTangent(Vector3 a, Vector3 b, Vector3 c, Vector3 d, float t)
    {
        float s = 1 - t;
        return ((b - a) * (3 * s * s)) + ((c - b) * (6 * s * t)) + ((d - c) * (3 * t * t));
    }

    /// <summary>
    /// The point at t, from 0 to 1, of the cubic that leaves one point and reaches another at given velocities.
    /// </summary>
    public static Vector3 Hermite(Vector3 start, Vector3 startTangent, Vector3 end, Vector3 endTangent, float t) =>
        Bezier(start, start + (startTangent / 3), end - (endTangent / 3), end, t);

    /// <summary>The point at t, from 0 to 1, of a smooth (Catmull-Rom) curve through every point.</summary>
    /// <param name="points">The points, which it passes at even steps of t.</param>
    /// <param name="t">How far along it; a closed curve repeats beyond 0 and 1, and an open one stops.</param>
    /// <param name="closed">Whether it runs on from the last point to the first.</param>
    public static Vector3 Through(ReadOnlySpan<Vector3> points, float t, bool closed = false)
    {
        ArgumentOutOfRangeException.ThrowIfZero(points.Length, nameof(points));
        int count = points.Length;
        float place = closed ? (t - MathF.Floor(t)) * count : Math.Clamp(t, 0, 1) * (count - 1);
        int span = (int)place;
        int Index(int step) => closed ? (span + step + count) % count : Math.Clamp(span + step, 0, count - 1);
        var before = points[Index(-1)];
        var start = points[Index(0)];
        var end = points[Index(1)];
        var after = points[Index(2)];
        return Hermite(start, (end - before) / 2, end, (after - start) / 2, place - span);
    }

    /// <summary>The point of a bicubic Bezier patch of four rows of four points; u runs along the rows.</summary>
    public static Vector3 Patch(ReadOnlySpan<Vector3> points, float u, float v)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(points.Length, 16, nameof(points));
        return Bezier(Row(points, u), Row(points[4..], u), Row(points[8..], u), Row(points[12..], u), v);

        static Vector3 Row(ReadOnlySpan<Vector3> row, float u) => Bezier(row[0], row[1], row[2], row[3], u);
    }
}
