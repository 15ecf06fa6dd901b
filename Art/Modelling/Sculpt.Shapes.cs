namespace Mirrorkeep.Art;

/// <summary>How light runs over a shape.</summary>
internal enum Finish
{
    Faceted,

    /// <summary>Round about its axis, with a crease at each ring.</summary>
    Turned,
    Smooth,
}

/// <content>Solids, all of them skins over a stack of rings.</content>
internal sealed partial class Sculpt
{
    public static Vector2[] Rectangle(float width, float bottom, float top) =>
        [new(-width / 2, bottom), new(width / 2, bottom), new(width / 2, top), new(-width / 2, top)];

    /// <summary>A level ring of points, anticlockwise from above, that starts at the back.</summary>
    public static Vector3[] Ring(int sides, float y, Func<int, float> radius, float startDegrees = 0) =>
    [
        .. Enumerable.Range(0, sides).Select(i =>
        {
            var (sin, cos) = SinCosDegrees(startDegrees + (360f * i / sides));
            return new Vector3(sin * radius(i), y, cos * radius(i));
        }),
    ];

    /// <summary>A box that stands on a point. A bevel cuts its top edges, and a taper narrows its top.</summary>
    public void Box(float x, float y, float z, float width, float height, float depth, float bevel = 0, float taper = 0)
    {
        Vector3[][] rings = bevel > 0
            ? [Corners(0, 0), Corners(height - bevel, taper), Corners(height, taper + bevel)]
            : [Corners(0, 0), Corners(height, taper)];
        Loft(rings, Finish.Faceted);

        Vector3[] Corners(float up, float inset)
        {
            var (side, front) = ((width / 2) - inset, (depth / 2) - inset);
            return
            [
                new(x - side, y + up, z + front), new(x + side, y + up, z + front),
                new(x + side, y + up, z - front), new(x - side, y + up, z - front),
            ];
        }
    }

    /// <summary>A convex outline, anticlockwise from +z, given a thickness.</summary>
    public void Slab(Vector2[] outline, float depth, float z = 0) => Loft(
        [
            .. ((float[])[-0.5f, 0.5f]).Select(
                side => Array.ConvertAll(outline, point => new Vector3(point, z + (side * depth)))),
        ],
        Finish.Faceted);

    /// <summary>A shape turned about y, from pairs of radius and height that run upwards.</summary>
    public void Lathe(int sides, Finish finish, params float[] profile) =>
        Loft([.. profile.Chunk(2).Select(pair => Ring(sides, pair[1], _ => pair[0], 180f / sides))], finish);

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

    /// <summary>A limb through points, each given as x, y, z and a radius.</summary>
    public void Tube(int sides, params float[] path)
    {
        var points = path.Chunk(4).Select(point => new Vector4(point)).ToArray();
        var rings = new Vector3[points.Length][];
        var side = Normalize(new Vector3(1, 0.013f, 0.021f));
        for (int i = 0; i < points.Length; i++)
        {
            var (middle, radius) = (points[i].AsVector3(), points[i].W);
            var along =
                Normalize((points[Math.Min(i + 1, points.Length - 1)] - points[Math.Max(i - 1, 0)]).AsVector3());
            var front = Normalize(Cross(side, along));
            side = Cross(along, front);
            rings[i] =
                Array.ConvertAll(Ring(sides, 0, _ => radius), point => middle + (side * point.X) + (front * point.Z));
        }

        Loft(rings, Finish.Smooth);
    }

    /// <summary>Covers rings of equally many points, from the lowest, and closes the ends.</summary>
    public void Loft(Vector3[][] rings, Finish finish, bool hasEnds = true)
    {
        int sides = rings[0].Length;
        float girth = rings.Max(ring => ring.Select((point, i) => Length(ring[(i + 1) % sides] - point)).Sum());
        float repeats = Math.Max(MathF.Round(girth / _surface.Metres), 1);
        var heights = new float[rings.Length];
        for (int row = 1; row < rings.Length; row++)
        {
            heights[row] = heights[row - 1] + Length(rings[row][0] - rings[row - 1][0]);
        }

        for (int cell = 0; cell < sides * (rings.Length - 1); cell++)
        {
            var (row, i) = (cell / sides, cell % sides);
            if (finish == Finish.Faceted)
            {
                Face(Point(row, i), Point(row, i + 1), Point(row + 1, i + 1), Point(row + 1, i));
            }
            else
            {
                Add(Round(row, i, row), Round(row, i + 1, row), Round(row + 1, i + 1, row));
                Add(Round(row, i, row), Round(row + 1, i + 1, row), Round(row + 1, i, row));
            }
        }

        if (hasEnds && _region is null)
        {
            Face([.. Enumerable.Reverse(rings[0])]);
            Face(rings[^1]);
        }

        Vector3 Point(int row, int i) => rings[Math.Clamp(row, 0, rings.Length - 1)][Noise.Wrap(i, sides)];

        Vertex Round(int row, int i, int band)
        {
            var (below, above) = finish == Finish.Turned ? (band, band + 1) : (row - 1, row + 1);
            var around = Point(below, i + 1) - Point(below, i - 1) + Point(above, i + 1) - Point(above, i - 1);
            var uv = _region is { } region
                ? new Vector2(
                    region.X + (region.Z * i / sides), region.Y + (region.W * (1 - (row / (rings.Length - 1f)))))
                : new Vector2(repeats * i / sides, -heights[row] / _surface.Metres);
            return Placed(Point(row, i), Cross(around, Point(above, i) - Point(below, i)), uv);
        }
    }
}
