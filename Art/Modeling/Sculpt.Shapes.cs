namespace Mirrorkeep.Art;

/// <content>Solids, all of them skins over a stack of rings.</content>
internal sealed partial class Sculpt
{
    public static Vector2[] Rectangle(float width, float bottom, float top) =>
        [new(-width / 2, bottom), new(width / 2, bottom), new(width / 2, top), new(-width / 2, top)];

    /// <summary>A level ring of points, anticlockwise from above, that starts at the back.</summary>
    public static Vector3[] Ring(int sides, float y, Func<int, float> radius, float startDegrees = 0)
    {
        var points = new Vector3[sides];
        for (int i = 0; i < sides; i++)
        {
            var (sin, cos) = SinCosDegrees(startDegrees + (360f * i / sides));
            points[i] = new Vector3(sin * radius(i), y, cos * radius(i));
        }

        return points;
    }

    /// <summary>A box that stands on a point. A bevel cuts its top edges, and a taper narrows its top.</summary>
    public void Box(float x, float y, float z, float width, float height, float depth, float bevel = 0, float taper = 0)
    {
        Vector3[][] rings = bevel > 0
            ? [Corners(0, 0), Corners(height - bevel, taper), Corners(height, taper + bevel)]
            : [Corners(0, 0), Corners(height, taper)];
        Loft(rings, Finish.Faceted);

        Vector3[] Corners(float up, float inset)
        {
            float side = (width / 2) - inset;
            float front = (depth / 2) - inset;
            return
            [
                new(x - side, y + up, z + front), new(x + side, y + up, z + front),
                new(x + side, y + up, z - front), new(x - side, y + up, z - front),
            ];
        }
    }

    /// <summary>A convex outline, anticlockwise from +z, given a thickness.</summary>
    public void Slab(Vector2[] outline, float depth, float z = 0)
    {
        var back = Array.ConvertAll(outline, point => new Vector3(point, z - (depth / 2)));
        var front = Array.ConvertAll(outline, point => new Vector3(point, z + (depth / 2)));
        Loft([back, front], Finish.Faceted);
    }

    /// <summary>A shape turned about y, from a profile that runs upwards.</summary>
    public void Lathe(int sides, Finish finish, params (float Radius, float Y)[] profile) =>
        Loft(Array.ConvertAll(profile, point => Ring(sides, point.Y, _ => point.Radius, 180f / sides)), finish);

    /// <summary>An ellipsoid, whose surface strays by a share of its radii if it has lumps.</summary>
    public void Ball(Vector3 middle, Vector3 radii, int sides = 8, float lumps = 0, Finish finish = Finish.Smooth)
    {
        int rows = Math.Max(sides * 2 / 3, 3);
        int seed = (int)((middle.X * 31) + (middle.Y * 57) + (middle.Z * 13));
        Loft([.. Enumerable.Range(0, rows + 1).Select(Row)], finish);

        Vector3[] Row(int row)
        {
            var (sin, cos) = SinCosDegrees(180f * row / rows);
            var ring = Ring(sides, -cos, i => sin * (1 + ((Noise.Hash(i, row, seed) - 0.5f) * lumps)));
            return Array.ConvertAll(ring, point => middle + (point * radii));
        }
    }

    /// <summary>A limb through points.</summary>
    public void Tube(int sides, params (float X, float Y, float Z, float Radius)[] path)
    {
        var middles = Array.ConvertAll(path, point => new Vector3(point.X, point.Y, point.Z));
        var rings = new Vector3[path.Length][];

        // A hair off the x axis, so that a limb along that axis still has a side.
        var side = Normalize(new Vector3(1, 0.013f, 0.021f));
        for (int i = 0; i < path.Length; i++)
        {
            var along = Normalize(middles[Math.Min(i + 1, path.Length - 1)] - middles[Math.Max(i - 1, 0)]);
            var front = Normalize(Cross(side, along));
            side = Cross(along, front);
            var ring = Ring(sides, 0, _ => path[i].Radius);
            rings[i] = Array.ConvertAll(ring, point => middles[i] + (side * point.X) + (front * point.Z));
        }

        Loft(rings, Finish.Smooth);
    }

    /// <summary>Covers rings of equally many points, from the lowest, and closes the ends.</summary>
    public void Loft(Vector3[][] rings, Finish finish, bool hasEnds = true)
    {
        if (finish == Finish.Faceted)
        {
            CoverFlat(rings);
        }
        else
        {
            CoverRound(rings, isCreased: finish == Finish.Turned);
        }

        if (hasEnds && _region is null)
        {
            Face([.. Enumerable.Reverse(rings[0])]);
            Face(rings[^1]);
        }
    }

    private void CoverFlat(Vector3[][] rings)
    {
        foreach (var (lower, upper) in rings.Zip(rings.Skip(1)))
        {
            for (int i = 0; i < lower.Length; i++)
            {
                int next = (i + 1) % lower.Length;
                Face(lower[i], lower[next], upper[next], upper[i]);
            }
        }
    }

    private void CoverRound(Vector3[][] rings, bool isCreased)
    {
        // The picture goes round a whole number of times, so that it has no seam.
        int sides = rings[0].Length;
        float girth = rings.Max(ring => ring.Select((point, i) => Distance(ring[(i + 1) % sides], point)).Sum());
        float repeats = Math.Max(MathF.Round(girth / _surface.Meters), 1);
        var heights = new float[rings.Length];
        for (int row = 1; row < rings.Length; row++)
        {
            heights[row] = heights[row - 1] + Distance(rings[row][0], rings[row - 1][0]);
        }

        for (int band = 0; band < rings.Length - 1; band++)
        {
            for (int i = 0; i < sides; i++)
            {
                Add(Corner(band, i, band), Corner(band, i + 1, band), Corner(band + 1, i + 1, band));
                Add(Corner(band, i, band), Corner(band + 1, i + 1, band), Corner(band + 1, i, band));
            }
        }

        Vector3 Point(int row, int i) => rings[Math.Clamp(row, 0, rings.Length - 1)][Noise.Wrap(i, sides)];

        Vector2 Uv(int row, int i) => _region is { } region
            ? new(region.X + (region.Z * i / sides), region.Y + (region.W * (1 - (row / (rings.Length - 1f)))))
            : new(repeats * i / sides, -heights[row] / _surface.Meters);

        Vertex Corner(int row, int i, int band)
        {
            var (below, above) = isCreased ? (band, band + 1) : (row - 1, row + 1);
            var around = Point(below, i + 1) - Point(below, i - 1) + Point(above, i + 1) - Point(above, i - 1);
            return Placed(Point(row, i), Cross(around, Point(above, i) - Point(below, i)), Uv(row, i));
        }
    }
}
