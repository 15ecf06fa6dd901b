using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The side of a mesh that is a mirror or a shadow plane, as one view sees it.</summary>
/// <param name="Item">The mesh.</param>
/// <param name="Face">The side's triangles.</param>
/// <param name="Others">The mesh's other triangles, if any.</param>
/// <param name="Plane">Its plane in the world, facing the eye.</param>
/// <param name="Area">The rectangle round its pixels.</param>
internal readonly record struct FlatSide(
    DrawItem Item, MeshGeometry Face, MeshGeometry? Others, Vector4 Plane, PixelRect Area)
{
    private const int MostCorners = 16;

    /// <summary>How near to a plane counts as in it, given the rounding of floats that far from the origin.</summary>
    public static float Tolerance(Vector4 plane) => 0.001f + (Math.Abs(plane.W) * 1e-6f);

    public static (int Axis, int Sign) AxisOf(MeshFace side) => (((int)side - 1) / 2, (int)side % 2 == 1 ? 1 : -1);

    /// <summary>Finds a side, unless it faces away, is out of view or is not flat.</summary>
    public static FlatSide? Find(DrawPass3D view, DrawItem item, MeshGeometry geometry, MeshFace side)
    {
        var matrix = item.MatrixSeenFrom(view.Back, view.BillboardUp);
        var bounds = item.Coarse.Bounds;
        var (axis, sign) = side == MeshFace.Auto
            ? (BroadAxis(bounds.Size * Matrices.ScaleOf(matrix)), 1)
            : AxisOf(side);
        bool isSheet = item.Material.DoubleSided && bounds.Size[axis] == 0;
        var plane = PlaneOf(bounds, matrix, axis, sign);
        if ((side == MeshFace.Auto || isSheet) && view.Facing(plane) < 0)
        {
            sign = -sign;
            plane = PlaneOf(bounds, matrix, axis, sign);
        }

        if (!(view.Facing(plane) > 0) || AreaOf(view, bounds, matrix, axis, sign) is not { Width: > 0 } area)
        {
            return null;
        }

        (MeshGeometry Face, MeshGeometry? Others) parts =
            isSheet ? (geometry, null) : geometry.Variants.Side((MeshFace)((axis * 2) + (sign > 0 ? 1 : 2)));
        return parts.Face.Indices.IsEmpty ? null : new FlatSide(item, parts.Face, parts.Others, plane, area);
    }

    // The top, unless the mesh is much thinner one way than both others.
    private static int BroadAxis(Vector3 size) =>
        size.Z * 3 < Math.Min(size.X, size.Y) ? 2 : size.X * 3 < Math.Min(size.Y, size.Z) ? 0 : 1;

    private static Vector4 PlaneOf(in Box3D bounds, in Matrix4x4 matrix, int axis, int sign)
    {
        var across =
            PortableMath.Cross(matrix.GetRow((axis + 1) % 3).AsVector3(), matrix.GetRow((axis + 2) % 3).AsVector3());
        var normal = PortableMath.Normalize(across) * (Matrices.Handedness(matrix) < 0 ? -sign : sign);
        var middle = bounds.Center.WithElement(axis, (sign > 0 ? bounds.Max : bounds.Min)[axis]);
        return new Vector4(normal, -PortableMath.Dot(normal, PortableMath.Transform(middle, matrix)));
    }

    private static PixelRect AreaOf(DrawPass3D view, in Box3D bounds, in Matrix4x4 matrix, int axis, int sign)
    {
        Span<Vector3> corners = stackalloc Vector3[MostCorners];
        var (side, first, second) = (sign > 0 ? 1 << axis : 0, 1 << ((axis + 1) % 3), 1 << ((axis + 2) % 3));
        ReadOnlySpan<int> round = [side, side | first, side | first | second, side | second];
        int count = 0;
        foreach (int corner in round)
        {
            corners[count++] = PortableMath.Transform(bounds.Corner(corner), matrix);
        }

        for (int plane = 0; plane < 7; plane++)
        {
            count = Clip(corners, count, view.Volume[plane]);
        }

        var covered = new ScreenBounds();
        var toClip = PortableMath.Multiply(view.View, view.Projection);
        foreach (var corner in corners[..count])
        {
            covered.Add(corner, toClip);
        }

        return covered.PixelsOf(view);
    }

    private static int Clip(Span<Vector3> corners, int count, Vector4 plane)
    {
        Span<Vector3> kept = stackalloc Vector3[MostCorners];
        int keptCount = 0;
        for (int i = 0; i < count && keptCount + 2 <= MostCorners; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % count]);
            var (fromHeight, toHeight) = (Matrices.Height(plane, from), Matrices.Height(plane, to));
            if (fromHeight >= 0)
            {
                kept[keptCount++] = from;
            }

            if (fromHeight >= 0 != toHeight >= 0)
            {
                kept[keptCount++] = PortableMath.Lerp(from, to, fromHeight / (fromHeight - toHeight));
            }
        }

        kept.CopyTo(corners);
        return keptCount;
    }
}
