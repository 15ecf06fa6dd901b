using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A half-line. Distances along it are in lengths of its direction.</summary>
/// <param name="Origin">Where it starts.</param>
/// <param name="Direction">The way it runs.</param>
public readonly record struct Ray3D(Vector3 Origin, Vector3 Direction)
{
    /// <summary>The point at a distance along it.</summary>
    public Vector3 At(float distance) => Origin + (Direction * distance);

    /// <summary>The same ray in another space; distances along it stay the same.</summary>
    public Ray3D Transformed(in Matrix4x4 matrix) =>
        new(PortableMath.Transform(Origin, matrix), PortableMath.TransformDirection(Direction, matrix));

    /// <summary>The distance at which it meets a plane, from either side, or null.</summary>
    public float? HitPlane(Plane plane)
    {
        float distance =
            -(PortableMath.Dot(plane.Normal, Origin) + plane.D) / PortableMath.Dot(plane.Normal, Direction);
        return distance >= 0 && float.IsFinite(distance) ? distance : null;
    }

    /// <summary>The distance at which it meets a triangle, from either side, or null.</summary>
    public float? HitTriangle(Vector3 a, Vector3 b, Vector3 c)
    {
        // Slightly generous, so that no ray slips between two triangles that share an edge.
        const float slack = 1e-6f;
        var first = b - a;
        var second = c - a;
        var offset = Origin - a;
        var across = PortableMath.Cross(Direction, second);
        var along = PortableMath.Cross(offset, first);
        float volume = PortableMath.Dot(first, across);
        float u = PortableMath.Dot(offset, across) / volume;
        float v = PortableMath.Dot(Direction, along) / volume;
        float distance = PortableMath.Dot(second, along) / volume;
        return u >= -slack && v >= -slack && u + v <= 1 + slack && distance >= 0 ? distance : null;
    }

    /// <summary>The distance at which it enters a box, which is 0 from inside, or null.</summary>
    public float? HitBox(in Box3D box)
    {
        var enter = 0f;
        var leave = float.PositiveInfinity;
        for (int axis = 0; axis < 3; axis++)
        {
            var low = box.Min[axis] - Origin[axis];
            var high = box.Max[axis] - Origin[axis];
            if (Direction[axis] != 0)
            {
                low = low / Direction[axis];
                high = high / Direction[axis];
                enter = Math.Max(enter, Math.Min(low, high));
                leave = Math.Min(leave, Math.Max(low, high));
            }
            else if (low > 0 || high < 0)
            {
                return null;
            }
        }

        return enter <= leave * 1.00001f ? enter : null;
    }
}
