using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A box whose edges run along the axes.</summary>
/// <param name="Min">The lowest corner.</param>
/// <param name="Max">The highest corner.</param>
public readonly record struct Box3D(Vector3 Min, Vector3 Max)
{
    /// <summary>The middle.</summary>
    public Vector3 Center => (Min + Max) * 0.5f;

    /// <summary>The width, height and depth.</summary>
    public Vector3 Size => Max - Min;

    /// <summary>The smallest box that holds some points; a point at the origin if there are none.</summary>
    public static Box3D Around(ReadOnlySpan<Vector3> points)
    {
        var low = points.IsEmpty ? Vector3.Zero : points[0];
        var high = low;
        foreach (var point in points)
        {
            low = Vector3.MinNumber(low, point);
            high = Vector3.MaxNumber(high, point);
        }

        return new Box3D(low, high);
    }

    /// <summary>The smallest box that holds both.</summary>
    public Box3D Union(in Box3D other) => new(Vector3.MinNumber(Min, other.Min), Vector3.MaxNumber(Max, other.Max));

    /// <summary>The smallest box that holds this one after a matrix has moved it.</summary>
    public Box3D Transformed(in Matrix4x4 matrix)
    {
        var half = Size * 0.5f;
        var center = PortableMath.Transform(Center, matrix);
        var reach =
            (Vector4.Abs(matrix.X) * half.X) + (Vector4.Abs(matrix.Y) * half.Y) + (Vector4.Abs(matrix.Z) * half.Z);
        return new Box3D(center - reach.AsVector3(), center + reach.AsVector3());
    }

    /// <summary>The point of the box that is nearest to another.</summary>
    public Vector3 Nearest(Vector3 point) => Vector3.Min(Vector3.Max(point, Min), Max);

    /// <summary>One of the eight corners; bits 0, 1 and 2 choose the high x, y and z.</summary>
    internal Vector3 Corner(int index) =>
        new((index & 1) == 0 ? Min.X : Max.X, (index & 2) == 0 ? Min.Y : Max.Y, (index & 4) == 0 ? Min.Z : Max.Z);
}
