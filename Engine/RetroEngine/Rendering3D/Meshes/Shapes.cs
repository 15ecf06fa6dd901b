using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>
/// Makes the triangles of the built-in shapes: the flat-sided ones and patches here, the rest on a lathe.
/// </summary>
internal static class Shapes
{
    private const int PatchPoints = 16;

    public static MeshGeometry Build(ShapeKey key)
    {
        var (x, y, z) = (Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ);
        var surface = new SurfaceBuilder();
        switch (key.Shape)
        {
            case MeshShape.Plane:
                AddFace(surface, key, Vector3.Zero, x, z);
                break;
            case MeshShape.Quad:
                AddFace(surface, key, Vector3.Zero, x, -y);
                break;
            case MeshShape.Box:
                AddFace(surface, key, y, x, z);
                AddFace(surface, key, z, x, -y);
                AddFace(surface, key, x, -z, -y);
                AddFace(surface, key, -z, -x, -y);
                AddFace(surface, key, -x, z, -y);
                AddFace(surface, key, -y, x, -z);
                break;
            case MeshShape.Wedge:
                AddWedge(surface, key);
                break;
            case MeshShape.Patch:
                AddPatches(surface, key);
                break;
            default:
                Lathe.Add(surface, key);
                break;
        }

        return surface.Build();
    }

    /// <summary>Adds a rectangle of the cube from -1 to 1, stretched to the shape's size.</summary>
    private static void AddFace(
        SurfaceBuilder surface,
        ShapeKey key,
        Vector3 center,
        Vector3 right,
        Vector3 down,
        Func<Vector3, Vector3>? bend = null)
    {
        var half = key.Size / 2;
        int columns = CellsAlong(key, right);
        int rows = CellsAlong(key, down);
        var normal = PortableMath.Cross(down * half, right * half);
        var (across, downwards) = (PortableMath.Normalize(right * half), PortableMath.Normalize(down * half));
        var extent = new Vector2(PortableMath.Length(right * key.Size), PortableMath.Length(down * key.Size));
        var bottomLeft = (center - right + down) * half;
        surface.AddGrid(columns, rows, (column, row) =>
        {
            // Worked out alike from either end, so that neighbouring faces share their edges exactly.
            var point = center + (right * ((2f * column) - columns) / columns) + (down * ((2f * row) - rows) / rows);
            point = (bend?.Invoke(point) ?? point) * half;
            var metres = new Vector2(
                PortableMath.Dot(point - bottomLeft, across),
                PortableMath.Dot(point - bottomLeft, downwards));
            return (point, normal, key.HasWorldUv ? metres : (metres / extent) + Vector2.UnitY);
        });
    }

    private static int CellsAlong(ShapeKey key, Vector3 way) => (int)key.Cells[way.X != 0 ? 0 : way.Y != 0 ? 1 : 2];

    private static void AddWedge(SurfaceBuilder surface, ShapeKey key)
    {
        var (x, y, z) = (Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ);
        float steps = Math.Max(key.Cells.Y, key.Cells.Z);
        key = key with { Cells = new Vector3(key.Cells.X, steps, steps) };
        AddFace(surface, key, Vector3.Zero, x, z - y);
        AddFace(surface, key, -z, -x, -y);
        AddFace(surface, key, -y, x, -z);
        AddFace(surface, key, x, -z, -y, UnderSlope);
        AddFace(surface, key, -x, z, -y, UnderSlope);

        static Vector3 UnderSlope(Vector3 point) => point with { Y = Math.Min(point.Y, -point.Z) };
    }

    private static void AddPatches(SurfaceBuilder surface, ShapeKey key)
    {
        var patches = (key.Points ?? []).Chunk(PatchPoints).Where(patch => patch.Length == PatchPoints).ToArray();
        int steps = Math.Max(key.Segments / 2, 2);
        var bounds = Box3D.Around([.. patches.SelectMany(patch => Enumerable.Range(0, (steps + 1) * (steps + 1))
            .Select(i => Curves.Patch(patch, (float)(i % (steps + 1)) / steps, (float)(i / (steps + 1)) / steps)))]);
        var scale = key.Size / Vector3.Max(bounds.Size, new Vector3(PortableMath.Length(bounds.Size) * 1e-3f));
        foreach (var patch in patches)
        {
            Vector3 At(float u, float v) => (Curves.Patch(patch, u, v) - bounds.Center) * scale;
            var extent = key.HasWorldUv
                ? new Vector2(
                    PortableMath.Length(At(1, 0.5f) - At(0, 0.5f)), PortableMath.Length(At(0.5f, 1) - At(0.5f, 0)))
                : Vector2.One;
            surface.AddGrid(steps, steps, (column, row) =>
            {
                // The normal is taken just inside, since an edge may close to a point.
                const float step = 1 / 256f;
                var uv = new Vector2(column, row) / steps;
                var (u, v) = (Math.Clamp(uv.X, step, 1 - step), Math.Clamp(uv.Y, step, 1 - step));
                var normal = PortableMath.Cross(At(u, v + step) - At(u, v - step), At(u + step, v) - At(u - step, v));
                return (At(uv.X, uv.Y), normal, uv * extent);
            });
        }
    }
}
