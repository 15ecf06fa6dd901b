using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Makes the round shapes by turning profiles about the y axis.</summary>
internal static class Lathe
{
    // As a share of a torus's outer radius; it leaves a hole in the middle.
    private const float MaxTubeRadius = 0.4f;

    public static void Add(SurfaceBuilder surface, ShapeKey key)
    {
        // Profiles run from the top down, in a box of radius 1 and from -1 to 1 high.
        int quarter = Math.Max(key.Segments / 4, 1);
        int rows = (int)key.Cells.Y;
        float tallness = key.Size.Y / Math.Min(key.Size.X, key.Size.Z);
        switch (key.Shape)
        {
            case MeshShape.Cylinder:
                AddDisc(surface, key, 1);
                Turn(surface, key, Line(new Vector2(1, 1), new Vector2(1, -1), rows));
                AddDisc(surface, key, -1);
                break;
            case MeshShape.Cone:
                Turn(surface, key, Line(new Vector2(0, 1), new Vector2(1, -1), Math.Max(rows, 3)));
                AddDisc(surface, key, -1);
                break;
            case MeshShape.Capsule when tallness > 1:
                var end = new Vector2(1, 1 / tallness);
                var middle = new Vector2(0, 1 - end.Y);
                Turn(surface, key, [.. Arc(middle, end, 0, 90, quarter), .. Arc(-middle, end, 90, 180, quarter)]);
                break;
            case MeshShape.Torus:
                float tube = Math.Min(tallness, MaxTubeRadius);
                int steps = 4 * ((quarter + 1) / 2);
                Turn(surface, key, Arc(new Vector2(1 - tube, 0), new Vector2(tube, 1), -90, 270, steps));
                break;
            case MeshShape.Revolution:
                Turn(surface, key, Fit([.. (key.Profile ?? []).Take(Mesh3D.MaxProfilePoints)]));
                break;
            default:
                Turn(surface, key, Arc(Vector2.Zero, Vector2.One, 0, 180, 2 * quarter));
                break;
        }
    }

    private static ProfilePoint[] Line(Vector2 from, Vector2 to, int steps) =>
        [.. Enumerable.Range(0, steps + 1)
            .Select(i => new ProfilePoint(PortableMath.Lerp(from, to, (float)i / steps), Outwards(from, to)))];

    private static ProfilePoint[] Arc(Vector2 center, Vector2 radii, float from, float to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i =>
        {
            var (sin, cos) = PortableMath.SinCosDegrees(from + ((to - from) * i / steps));
            return new ProfilePoint(center + (new Vector2(sin, cos) * radii), new Vector2(sin, cos) / radii);
        })];

    private static ProfilePoint[] Fit(Vector2[] profile)
    {
        var bounds = Box3D.Around([.. profile.Select(point => new Vector3(Math.Abs(point.X), point.Y, 0))]);
        var reach = Vector2.Max(new Vector2(bounds.Max.X, bounds.Size.Y / 2), new Vector2(1e-6f));
        Vector2[] points = [.. Enumerable.Reverse(profile)
            .Select(point => new Vector2(Math.Abs(point.X), point.Y - bounds.Center.Y) / reach)];
        return [.. points.Select((point, i) => new ProfilePoint(
            point,
            Outwards(points[Math.Max(i - 1, 0)], point)
                + Outwards(point, points[Math.Min(i + 1, points.Length - 1)])))];
    }

    private static Vector2 Outwards(Vector2 from, Vector2 to) =>
        PortableMath.Normalize(new Vector2(from.Y - to.Y, to.X - from.X));

    private static void AddDisc(SurfaceBuilder surface, ShapeKey key, float height)
    {
        var (middle, rim) = (new Vector2(0, height), new Vector2(1, height));
        int rings = ((int)Math.Max(key.Cells.X, key.Cells.Z) + 1) / 2;
        Turn(surface, key, height > 0 ? Line(middle, rim, rings) : Line(rim, middle, rings), isDisc: true);
    }

    private static void Turn(SurfaceBuilder surface, ShapeKey key, ProfilePoint[] profile, bool isDisc = false)
    {
        if (profile.Length < 2)
        {
            return;
        }

        var half = key.Size / 2;
        var meters = new Vector2((half.X + half.Z) / 2, half.Y);
        float[] along = new float[profile.Length];
        for (int i = 1; i < profile.Length; i++)
        {
            along[i] = along[i - 1] + PortableMath.Length((profile[i].Place - profile[i - 1].Place) * meters);
        }

        // A whole number of metres round leaves no seam.
        float round = key.HasWorldUv ? Math.Max(MathF.Round(MathF.Tau * meters.X), 1) : 1;
        surface.AddGrid(key.Segments, profile.Length - 1, (column, row) =>
        {
            var (place, normal) = profile[row];
            var (sin, cos) = PortableMath.SinCosDegrees(180 + (360f * (column % key.Segments) / key.Segments));
            var point = new Vector3(sin * place.X, place.Y, cos * place.X);
            var uv = isDisc ? UvOnDisc(point) : UvOnSide(column, row);
            return (point * half, new Vector3(sin * normal.X, normal.Y, cos * normal.X) / half, uv);
        });

        Vector2 UvOnDisc(Vector3 point) => new Vector2(point.X + 1, (point.Z * point.Y) + 1)
            * (key.HasWorldUv ? new Vector2(half.X, half.Z) : new Vector2(0.5f));

        Vector2 UvOnSide(int column, int row) =>
            new(round * column / key.Segments, key.HasWorldUv ? along[row] - along[^1] : along[row] / along[^1]);
    }

    /// <summary>A radius and a height, with the way that the surface faces there.</summary>
    private readonly record struct ProfilePoint(Vector2 Place, Vector2 Normal);
}
