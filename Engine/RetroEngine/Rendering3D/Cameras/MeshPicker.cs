using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Finds the first triangle along a ray. It reads the tree as it stands, so a tick may use it.</summary>
internal static class MeshPicker
{
    /// <param name="app">Whose meshes are tried.</param>
    /// <param name="ray">The ray, in the world.</param>
    /// <param name="layers">If given, only meshes that a camera with these layers sees directly count.</param>
    public static Hit3D? Pick(App app, Ray3D ray, int? layers)
    {
        var graphics = app.Graphics3D;
        Hit3D? nearest = null;
        foreach (var node in app.Tree.With<Mesh3D>())
        {
            if (!PortableMath.TryInvert(MatrixOf(node, ray), out var inverse) || graphics.BoundsOf(node) is not { } box)
            {
                continue;
            }

            var local = ray.Transformed(inverse);
            float limit = nearest?.Distance ?? float.PositiveInfinity;
            if (local.HitBox(box) <= limit
                && IsSeen(node, layers)
                && FirstTriangle(local, graphics.GeometryOf(node)!, limit) is { } hit)
            {
                var normal = PortableMath.TransformDirection(hit.Normal, Matrix4x4.Transpose(inverse));
                normal = PortableMath.Normalize(PortableMath.Dot(normal, ray.Direction) > 0 ? -normal : normal);
                nearest = new Hit3D(node, ray.At(hit.Distance), normal, hit.Distance);
            }
        }

        return nearest;
    }

    private static Matrix4x4 MatrixOf(Node node, Ray3D ray)
    {
        var matrix = Matrices.Unflattened(node.GlobalMatrix3D);
        var right = PortableMath.Cross(ray.Direction, Vector3.UnitY);
        var up = right == Vector3.Zero ? Vector3.UnitZ : PortableMath.Cross(right, ray.Direction);
        return Matrices.Turned(matrix, node.Get<Mesh3D>().Billboard, -ray.Direction, PortableMath.Normalize(up));
    }

    private static bool IsSeen(Node node, int? layers) => node.IsVisible
        && !node.Has<Csg>()
        && (layers is not { } bits || Appearance.Of(node).Shows(bits, isReflection: false));

    private static (float Distance, Vector3 Normal)? FirstTriangle(Ray3D ray, MeshGeometry geometry, float limit)
    {
        (float, Vector3)? first = null;
        for (int i = 0; i < geometry.Indices.Length; i += 3)
        {
            var (a, b, c) = geometry.TriangleAt(i);
            if (ray.HitTriangle(a, b, c) is { } distance && distance < limit)
            {
                first = (distance, PortableMath.Cross(b - a, c - a));
                limit = distance;
            }
        }

        return first;
    }
}
