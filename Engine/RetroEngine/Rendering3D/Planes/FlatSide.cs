using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>The side of a mesh that is a mirror or a shadow plane, as one pass sees it.</summary>
/// <param name="Item">The mesh.</param>
/// <param name="Face">The side's triangles.</param>
/// <param name="Others">The mesh's other triangles, if any.</param>
/// <param name="Plane">Its plane in the world, facing the eye.</param>
/// <param name="Area">The rectangle round its pixels.</param>
internal readonly record struct FlatSide(
    DrawItem Item, MeshGeometry Face, MeshGeometry? Others, Vector4 Plane, PixelRect Area)
{
    // A mesh is a wall if it is this many times thinner one way than both others.
    private const float WallThinness = 3;

    /// <summary>How near to a plane counts as in it, given the rounding of floats that far from the origin.</summary>
    public static float Tolerance(Vector4 plane) => 0.001f + (Math.Abs(plane.W) * 1e-6f);

    /// <summary>Finds a side, unless it faces away, is out of view or is not flat.</summary>
    public static FlatSide? Find(DrawPass3D pass, DrawItem item, MeshGeometry geometry, MeshFace side)
    {
        var matrix = item.MatrixSeenFrom(pass.Back, pass.BillboardUp);
        if (side != MeshFace.Auto)
        {
            var (axis, sign) = FlatFace.AxisOf(side);
            return FindInBox(pass, item, geometry, matrix, axis, sign, mayTurn: false);
        }

        int broad = BroadAxis(item, matrix);
        if (FindInBox(pass, item, geometry, matrix, broad, sign: 1, mayTurn: true) is { } found)
        {
            return found;
        }

        bool lacksBroadSide = geometry.Variants.Side(FlatFace.SideAlong(broad, 1)).IsEmpty;
        return lacksBroadSide ? FindSlope(pass, item, geometry.Variants.Slope, matrix) : null;
    }

    /// <summary>The triangles that a side is likeliest to have, for making them ready before it is seen.</summary>
    public static FlatFace Likeliest(DrawItem item, MeshGeometry geometry, MeshFace side) =>
        geometry.Variants.Side(side is > MeshFace.Auto and <= MeshFace.Back
            ? side
            : FlatFace.SideAlong(BroadAxis(item, item.Matrix), 1));

    private static FlatSide? FindInBox(
        DrawPass3D pass, DrawItem item, MeshGeometry geometry, in Matrix4x4 matrix, int axis, int sign, bool mayTurn)
    {
        var bounds = item.Coarse.Bounds;
        bool isSheet = item.Material.DoubleSided && bounds.Size[axis] == 0;
        var plane = PlaneOf(bounds, matrix, axis, sign);
        if ((mayTurn || isSheet) && pass.Facing(plane) < 0)
        {
            sign = -sign;
            plane = PlaneOf(bounds, matrix, axis, sign);
        }

        if (!(pass.Facing(plane) > 0) || AreaOf(pass, bounds, matrix, axis, sign) is not { Width: > 0 } area)
        {
            return null;
        }

        if (isSheet)
        {
            return geometry.Indices.IsEmpty ? null : new FlatSide(item, geometry, null, plane, area);
        }

        var parts = geometry.Variants.Side(FlatFace.SideAlong(axis, sign));
        return parts.IsEmpty ? null : new FlatSide(item, parts.Face, parts.Others, plane, area);
    }

    private static FlatSide? FindSlope(DrawPass3D pass, DrawItem item, FlatFace slope, in Matrix4x4 matrix)
    {
        if (slope.IsEmpty)
        {
            return null;
        }

        var (a, b, c) = slope.Face.TriangleAt(slope.Largest);
        var plane = PlaneThrough(
            PortableMath.Transform(a, matrix),
            PortableMath.TransformDirection(b - a, matrix),
            PortableMath.TransformDirection(c - a, matrix),
            Matrices.Handedness(matrix) < 0 ? -1 : 1);
        if (item.Material.DoubleSided && slope.Others.Indices.IsEmpty && pass.Facing(plane) < 0)
        {
            plane = -plane;
        }

        var covered = new ScreenBounds();
        covered.Add(item.BoundsAnyWayRound, pass.ToClip);
        var area = covered.PixelsOf(pass);
        return pass.Facing(plane) > 0 && area.Width > 0
            ? new FlatSide(item, slope.Face, slope.Others, plane, area)
            : null;
    }

    /// <summary>The axis that a wall is thin along; y for anything else.</summary>
    private static int BroadAxis(DrawItem item, in Matrix4x4 matrix)
    {
        var size = item.Coarse.Bounds.Size * Matrices.ScaleOf(matrix);
        if (size.Z * WallThinness < Math.Min(size.X, size.Y))
        {
            return 2;
        }

        return size.X * WallThinness < Math.Min(size.Y, size.Z) ? 0 : 1;
    }

    private static Vector4 PlaneOf(in Box3D bounds, in Matrix4x4 matrix, int axis, int sign)
    {
        var middle = bounds.Center.WithElement(axis, (sign > 0 ? bounds.Max : bounds.Min)[axis]);
        return PlaneThrough(
            PortableMath.Transform(middle, matrix),
            matrix.GetRow((axis + 1) % 3).AsVector3(),
            matrix.GetRow((axis + 2) % 3).AsVector3(),
            Matrices.Handedness(matrix) < 0 ? -sign : sign);
    }

    private static Vector4 PlaneThrough(Vector3 point, Vector3 firstWay, Vector3 secondWay, int sign)
    {
        var normal = PortableMath.Normalize(PortableMath.Cross(firstWay, secondWay)) * sign;
        return new Vector4(normal, -PortableMath.Dot(normal, point));
    }

    private static PixelRect AreaOf(DrawPass3D pass, in Box3D bounds, in Matrix4x4 matrix, int axis, int sign)
    {
        // A corner's number has a bit for each axis along which it is at the far end.
        int side = sign > 0 ? 1 << axis : 0;
        int first = 1 << ((axis + 1) % 3);
        int second = 1 << ((axis + 2) % 3);
        ReadOnlySpan<Vector3> corners =
        [
            PortableMath.Transform(bounds.Corner(side), matrix),
            PortableMath.Transform(bounds.Corner(side | first), matrix),
            PortableMath.Transform(bounds.Corner(side | first | second), matrix),
            PortableMath.Transform(bounds.Corner(side | second), matrix),
        ];
        var covered = new ScreenBounds();
        covered.AddVisiblePart(corners, pass);
        return covered.PixelsOf(pass);
    }
}
