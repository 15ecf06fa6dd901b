namespace Mirrorkeep.Art;

/// <summary>Darkens vertices in corners and under ledges, by casting rays at the rest of the model.</summary>
internal sealed class ShadeBaker
{
    private const int RayCount = 40;
    private const float GoldenAngle = 137.5f;
    private const float Strength = 1.25f;
    private const float MaxCover = 0.8f;

    private static readonly Vector3 Shade = new(0.4f, 0.38f, 0.52f);
    private static readonly Vector3[] Rays = [.. Enumerable.Range(0, RayCount).Select(SpreadEvenly)];

    private readonly Triangle[] _triangles;
    private readonly Dictionary<(Vector3 Position, Vector3 Normal), float> _covers = [];
    private readonly float _reach;
    private readonly bool _standsOnGround;

    private ShadeBaker(Sculpt sculpt, float reach, bool standsOnGround)
    {
        _reach = reach;
        _standsOnGround = standsOnGround;
        _triangles =
        [
            .. sculpt.Parts
                .Where(part => !part.Key.IsCutOut)
                .SelectMany(part => part.Value.Chunk(3))
                .Select(corners => new Triangle(corners[0].Position, corners[1].Position, corners[2].Position, reach)),
        ];
    }

    /// <summary>Shades a model by what lies within some metres of each vertex.</summary>
    public static void Bake(Sculpt sculpt, float reach, bool standsOnGround) =>
        sculpt.Revise(new ShadeBaker(sculpt, reach, standsOnGround).Shaded);

    private static Vector3 SpreadEvenly(int index)
    {
        float y = 1 - (((2 * index) + 1f) / RayCount);
        float radius = MathF.Sqrt(1 - (y * y));
        var (sin, cos) = SinCosDegrees(index * GoldenAngle);
        return new Vector3(sin * radius, y, cos * radius);
    }

    private Vertex Shaded(Surface surface, Vertex vertex)
    {
        if (surface.Glows || surface.IsCutOut)
        {
            return vertex;
        }

        if (!_covers.TryGetValue((vertex.Position, vertex.Normal), out float cover))
        {
            cover = MeasureCover(vertex);
            _covers.Add((vertex.Position, vertex.Normal), cover);
        }

        return vertex with { Color = vertex.Color * Lerp(Vector3.One, Shade, cover) };
    }

    private float MeasureCover(Vertex vertex)
    {
        // The rays start off the surface, so that they do not meet their own triangle.
        var from = vertex.Position + (vertex.Normal * _reach * 0.03f);
        var near = Array.FindAll(_triangles, triangle => triangle.IsInReachOf(from));
        float blocked = 0;
        float total = 0.001f;
        foreach (var ray in Rays.Where(ray => Dot(ray, vertex.Normal) > 0.1f))
        {
            float distance = _standsOnGround && ray.Y < 0 ? Math.Max(from.Y, 0) / -ray.Y : _reach;
            foreach (var triangle in near)
            {
                distance = Math.Min(distance, triangle.DistanceAlong(from, ray));
            }

            blocked += Colors.Unit(1 - (distance / _reach));
            total++;
        }

        return Math.Min(blocked / total * Strength, MaxCover);
    }

    private sealed class Triangle(Vector3 a, Vector3 b, Vector3 c, float reach)
    {
        private readonly Vector3 _low = Vector3.Min(a, Vector3.Min(b, c)) - new Vector3(reach);
        private readonly Vector3 _high = Vector3.Max(a, Vector3.Max(b, c)) + new Vector3(reach);
        private readonly Vector3 _corner = a;
        private readonly Vector3 _firstEdge = b - a;
        private readonly Vector3 _secondEdge = c - a;

        public bool IsInReachOf(Vector3 point) =>
            Vector3.GreaterThanOrEqualAll(point, _low) && Vector3.LessThanOrEqualAll(point, _high);

        // The Möller-Trumbore test.
        public float DistanceAlong(Vector3 from, Vector3 ray)
        {
            var across = Cross(ray, _secondEdge);
            var offset = from - _corner;
            float scale = 1 / Dot(_firstEdge, across);
            float u = Dot(offset, across) * scale;
            if (u is < 0 or > 1)
            {
                return float.MaxValue;
            }

            var up = Cross(offset, _firstEdge);
            float v = Dot(ray, up) * scale;
            float distance = Dot(_secondEdge, up) * scale;
            return v >= 0 && u + v <= 1 && distance > 0 ? distance : float.MaxValue;
        }
    }
}
