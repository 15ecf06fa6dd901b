using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes the triangles of Bezier patches, fitted together to a shape's size.</summary>
internal static class Patches
{
    // Normals are taken this far inside, since an edge may close to a point.
    private const float Inset = 1 / 256f;

    // A flat set of patches is not stretched into its thin axis.
    private const float MinThickness = 1e-3f;

    public static void Add(SurfaceBuilder surface, ShapeKey key)
    {
        Vector3[][] patches = [.. (key.Points ?? [])
            .Chunk(Mesh3D.PointsInPatch)
            .Where(patch => patch.Length == Mesh3D.PointsInPatch)
            .Take(Mesh3D.MaxPatches)];
        int steps = Math.Max(key.Segments / 2, 2);
        var bounds = Box3D.Around([.. patches.SelectMany(patch => GridOf(patch, steps))]);
        var scale = key.Size / Vector3.Max(bounds.Size, new Vector3(PortableMath.Length(bounds.Size) * MinThickness));
        foreach (var patch in patches)
        {
            AddPatch(surface, steps, key.HasWorldUv, (u, v) => (Curves.Patch(patch, u, v) - bounds.Center) * scale);
        }
    }

    private static IEnumerable<Vector3> GridOf(Vector3[] patch, int steps) =>
        from row in Enumerable.Range(0, steps + 1)
        from column in Enumerable.Range(0, steps + 1)
        select Curves.Patch(patch, (float)column / steps, (float)row / steps);

    private static void AddPatch(SurfaceBuilder surface, int steps, bool hasWorldUv, Func<float, float, Vector3> at)
    {
        float width = PortableMath.Length(at(1, 0.5f) - at(0, 0.5f));
        float height = PortableMath.Length(at(0.5f, 1) - at(0.5f, 0));
        var extent = hasWorldUv ? new Vector2(width, height) : Vector2.One;
        surface.AddGrid(steps, steps, (column, row) =>
        {
            var uv = new Vector2(column, row) / steps;
            var (u, v) = (Math.Clamp(uv.X, Inset, 1 - Inset), Math.Clamp(uv.Y, Inset, 1 - Inset));
            var normal = PortableMath.Cross(at(u, v + Inset) - at(u, v - Inset), at(u + Inset, v) - at(u - Inset, v));
            return (at(uv.X, uv.Y), normal, uv * extent);
        });
    }
}
