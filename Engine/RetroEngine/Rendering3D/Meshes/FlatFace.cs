using System.Runtime.InteropServices;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A mesh parted into the triangles that lie in one plane, and all the others.</summary>
/// <param name="Face">The triangles in the plane.</param>
/// <param name="Others">The rest.</param>
/// <param name="Largest">Where the face's largest triangle, which gives the truest plane, starts.</param>
internal sealed record FlatFace(MeshGeometry Face, MeshGeometry Others, int Largest)
{
    // Both are shares of the mesh's size. A slope's corners are rounded in all three axes, and a side's in none.
    private const float SideTolerance = 1e-5f;
    private const float SlopeTolerance = 1e-3f;

    private const float MinRiseOfUpwards = 1e-3f;

    public bool IsEmpty => Face.Indices.IsEmpty;

    public static (int Axis, int Sign) AxisOf(MeshFace side) => side switch
    {
        MeshFace.Right => (0, 1),
        MeshFace.Left => (0, -1),
        MeshFace.Bottom => (1, -1),
        MeshFace.Front => (2, 1),
        MeshFace.Back => (2, -1),
        _ => (1, 1),
    };

    public static MeshFace SideAlong(int axis, int sign) => axis switch
    {
        0 => sign > 0 ? MeshFace.Right : MeshFace.Left,
        1 => sign > 0 ? MeshFace.Top : MeshFace.Bottom,
        _ => sign > 0 ? MeshFace.Front : MeshFace.Back,
    };

    /// <summary>The triangles that lie in a side of the bounding box and face out of it.</summary>
    public static FlatFace SideOf(MeshGeometry mesh, MeshFace side)
    {
        var (axis, sign) = AxisOf(side);
        float level = (sign > 0 ? mesh.Bounds.Max : mesh.Bounds.Min)[axis];
        float tolerance = PortableMath.Length(mesh.Bounds.Size) * SideTolerance;
        return Part(mesh, start =>
        {
            var (a, b, c) = mesh.TriangleAt(start);
            float gap = Math.Abs(a[axis] - level) + Math.Abs(b[axis] - level) + Math.Abs(c[axis] - level);
            return gap <= tolerance && AreaOf(mesh, start)[axis] * sign > 0;
        });
    }

    /// <summary>
    /// The triangles that face upwards at all, or every one if none does, provided that they lie in one plane.
    /// </summary>
    public static FlatFace SlopeOf(MeshGeometry mesh)
    {
        var upwards = Part(mesh, start => PortableMath.Normalize(AreaOf(mesh, start)).Y > MinRiseOfUpwards);
        var slope = upwards.IsEmpty ? Part(mesh, _ => true) : upwards;
        return !slope.IsEmpty && slope.IsFlat() ? slope : Part(mesh, _ => false);
    }

    /// <summary>A triangle's normal, as long as twice its area.</summary>
    private static Vector3 AreaOf(MeshGeometry mesh, int start)
    {
        var (a, b, c) = mesh.TriangleAt(start);
        return PortableMath.Cross(b - a, c - a);
    }

    private static FlatFace Part(MeshGeometry mesh, Func<int, bool> isInFace)
    {
        List<int> face = [];
        List<int> others = [];
        int largest = 0;
        float largestArea = 0;
        for (int start = 0; start < mesh.Indices.Length; start += 3)
        {
            var part = isInFace(start) ? face : others;
            float area = PortableMath.Length(AreaOf(mesh, start));
            if (part == face && area > largestArea)
            {
                largest = face.Count;
                largestArea = area;
            }

            part.AddRange(mesh.Indices.Slice(start, 3));
        }

        return new FlatFace(With(mesh, face), With(mesh, others), largest);
    }

    private static MeshGeometry With(MeshGeometry mesh, List<int> indices)
    {
        if (indices.Count == mesh.Indices.Length)
        {
            return mesh;
        }

        return indices.Count == 0
            ? new MeshGeometry([])
            : new MeshGeometry(
                mesh.Positions, CollectionsMarshal.AsSpan(indices), mesh.Normals, mesh.TexCoords, mesh.Colors);
    }

    private bool IsFlat()
    {
        var normal = PortableMath.Normalize(AreaOf(Face, Largest));
        var corner = Face.TriangleAt(Largest).A;
        float tolerance = PortableMath.Length(Face.Bounds.Size) * SlopeTolerance;
        foreach (int index in Face.Indices)
        {
            if (!(Math.Abs(PortableMath.Dot(Face.Positions[index] - corner, normal)) <= tolerance))
            {
                return false;
            }
        }

        return true;
    }
}
