using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes the triangles of the built-in shapes, and by itself those with flat sides.</summary>
internal static class Shapes
{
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
                Patches.Add(surface, key);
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
            var meters = new Vector2(
                PortableMath.Dot(point - bottomLeft, across),
                PortableMath.Dot(point - bottomLeft, downwards));
            return (point, normal, key.HasWorldUv ? meters : (meters / extent) + Vector2.UnitY);
        });
    }

    private static int CellsAlong(ShapeKey key, Vector3 way) => (int)(way switch
    {
        { X: not 0 } => key.Cells.X,
        { Y: not 0 } => key.Cells.Y,
        _ => key.Cells.Z,
    });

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
}
