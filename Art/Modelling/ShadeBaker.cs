namespace Mirrorkeep.Art;

/// <summary>Darkens vertices in corners and under ledges, by casting rays at the rest of the model.</summary>
internal sealed class ShadeBaker
{
    private const int RayCount = 40;
    private static readonly Vector3 Shade = new(0.4f, 0.38f, 0.52f);

    private readonly Vertex[][] _triangles;
    private readonly (Vector3 Low, Vector3 High)[] _bounds;
    private readonly Vector3[] _rays = [.. Enumerable.Range(0, RayCount).Select(SpreadEvenly)];
    private readonly Dictionary<(Vector3, Vector3), float> _known = [];
    private readonly float _reach;
    private readonly bool _standsOnGround;

    private ShadeBaker(Sculpt sculpt, float reach, bool standsOnGround)
    {
        (_reach, _standsOnGround) = (reach, standsOnGround);
        _triangles = [.. sculpt.Parts.Where(part => !part.Key.IsCutOut).SelectMany(part => part.Value.Chunk(3))];
        _bounds = Array.ConvertAll(_triangles, corners => (
            Vector3.Min(
                corners[0].Position, Vector3.Min(corners[1].Position, corners[2].Position)) - new Vector3(reach),
            Vector3.Max(corners[0].Position, Vector3.Max(corners[1].Position, corners[2].Position))
                + new Vector3(reach)));
    }

    public static void Bake(Sculpt sculpt, float reach, bool standsOnGround)
    {
        var baker = new ShadeBaker(sculpt, reach, standsOnGround);
        sculpt.Revise((surface, vertex) => surface.Glows || surface.IsCutOut
            ? vertex
            : vertex with { Color = vertex.Color * Lerp(Vector3.One, Shade, baker.Cover(vertex)) });
    }

    private static Vector3 SpreadEvenly(int index)
    {
        float y = 1 - (((2 * index) + 1f) / RayCount);
        var (sin, cos) = SinCosDegrees(index * 137.5f);
        return new Vector3(sin * MathF.Sqrt(1 - (y * y)), y, cos * MathF.Sqrt(1 - (y * y)));
    }

    // The Möller-Trumbore test.
    private static float DistanceTo(Vertex[] triangle, Vector3 from, Vector3 ray)
    {
        var (first, second) =
            (triangle[1].Position - triangle[0].Position, triangle[2].Position - triangle[0].Position);
        var (across, offset) = (Cross(ray, second), from - triangle[0].Position);
        var (scale, up) = (1 / Dot(first, across), Cross(offset, first));
        var (u, v, distance) = (Dot(offset, across) * scale, Dot(ray, up) * scale, Dot(second, up) * scale);
        return u >= 0 && v >= 0 && u + v <= 1 && distance > 0 ? distance : float.MaxValue;
    }

    private float Cover(Vertex vertex)
    {
        if (_known.TryGetValue((vertex.Position, vertex.Normal), out float cover))
        {
            return cover;
        }

        var from = vertex.Position + (vertex.Normal * _reach * 0.03f);
        List<Vertex[]> near = [];
        for (int i = 0; i < _bounds.Length; i++)
        {
            if (Vector3.Clamp(from, _bounds[i].Low, _bounds[i].High) == from)
            {
                near.Add(_triangles[i]);
            }
        }

        var (blocked, total) = (0f, 0.001f);
        foreach (var ray in _rays.Where(ray => Dot(ray, vertex.Normal) > 0.1f))
        {
            float distance = _standsOnGround && ray.Y < 0 ? Math.Max(from.Y, 0) / -ray.Y : _reach;
            near.ForEach(triangle => distance = Math.Min(distance, DistanceTo(triangle, from, ray)));
            blocked += Colors.Unit(1 - (distance / _reach));
            total++;
        }

        return _known[(vertex.Position, vertex.Normal)] = Math.Min(blocked / total * 1.25f, 0.8f);
    }
}
