using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Finds the first triangle along a ray. It reads the tree as it stands, so a tick may use it.</summary>
internal static class MeshPicker
{
    public static Hit3D? Pick(SceneTree tree, Graphics3D world, Ray3D ray)
    {
        Hit3D? nearest = null;
        foreach (var node in tree.With<Mesh3D>())
        {
            var matrix = MatrixOf(node, ray);
            if (!PortableMath.TryInvert(matrix, out var inverse) || world.BoundsOf(node) is not { } bounds)
            {
                continue;
            }

            var local = ray.Transformed(inverse);
            float limit = nearest?.Distance ?? float.PositiveInfinity;
            if (local.HitBox(bounds) <= limit && IsSeen(node)
                && FirstTriangle(local, world.GeometryOf(node)!, limit) is { } hit)
            {
                var normal =
                    PortableMath.Normalize(PortableMath.TransformDirection(hit.Normal, Matrix4x4.Transpose(inverse)));
                normal = PortableMath.Dot(normal, ray.Direction) > 0 ? -normal : normal;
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
        return node.Get<Mesh3D>().Billboard switch
        {
            Billboard.Full => Matrices.Facing(matrix, -ray.Direction, PortableMath.Normalize(up)),
            Billboard.Upright => Matrices.Facing(matrix, -ray.Direction, Vector3.UnitY),
            _ => matrix,
        };
    }

    private static bool IsSeen(Node node) => node.IsVisible && !node.Has<Csg>();

    private static (float Distance, Vector3 Normal)? FirstTriangle(Ray3D ray, MeshGeometry geometry, float limit)
    {
        (float, Vector3)? first = null;
        var positions = geometry.Positions;
        var indices = geometry.Indices;
        for (int i = 0; i < indices.Length; i += 3)
        {
            var (a, b, c) = (positions[indices[i]], positions[indices[i + 1]], positions[indices[i + 2]]);
            if (ray.HitTriangle(a, b, c) is { } distance && distance < limit)
            {
                (first, limit) = ((distance, PortableMath.Cross(b - a, c - a)), distance);
            }
        }

        return first;
    }
}
