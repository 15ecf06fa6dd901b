using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <summary>Up to four points of the difference of two hulls, and their point nearest to the origin.</summary>
internal struct GjkSimplex
{
    private Corners _corners;
    private int _count;

    public Double3 Nearest { get; private set; }

    /// <summary>The point of the second hull that <see cref="Nearest"/> comes from.</summary>
    public Double3 NearestOnSecond { get; private set; }

    /// <summary>
    /// Adds a point and drops those no longer needed; returns false if it brings the origin no nearer.
    /// </summary>
    public bool Add(Double3 onFirst, Double3 onSecond)
    {
        var added = new Corner(onFirst - onSecond, onSecond);
        var old = _corners;
        int count = _count;
        double before = count == 0 ? double.PositiveInfinity : Nearest.LengthSquared;
        double best = before;

        // The nearest feature always includes the new point, so only those features are tried.
        Offer(added.Point, added.OnSecond, [added], ref best);
        for (int i = 0; i < count; i++)
        {
            TryEdge(added, old[i], ref best);
            for (int j = 0; j < i; j++)
            {
                TryTriangle(added, old[i], old[j], ref best);
            }
        }

        if (count == 3 && Encloses(added.Point, old[0].Point, old[1].Point, old[2].Point))
        {
            Offer(default, NearestOnSecond, [added], ref best);
        }

        return best < before;
    }

    private static bool Encloses(Double3 a, Double3 b, Double3 c, Double3 d)
    {
        var ab = a.Cross(b);
        var cd = c.Cross(d);

        // The signed volumes that the origin makes with the four faces.
        double p = b.Dot(cd);
        double q = -a.Dot(cd);
        double r = d.Dot(ab);
        double s = -c.Dot(ab);
        bool sameSide = (p > 0 && q > 0 && r > 0 && s > 0) || (p < 0 && q < 0 && r < 0 && s < 0);
        return sameSide && Math.Abs(p + q + r + s) > 1e-12 * a.Length * b.Length * c.Length;
    }

    private void TryEdge(in Corner a, in Corner b, ref double best)
    {
        var edge = b.Point - a.Point;
        double along = -a.Point.Dot(edge) / edge.LengthSquared;
        if (along is > 0 and < 1)
        {
            Offer(a.Point + edge * along, a.OnSecond + (b.OnSecond - a.OnSecond) * along, [a, b], ref best);
        }
    }

    private void TryTriangle(in Corner a, in Corner b, in Corner c, ref double best)
    {
        var ab = b.Point - a.Point;
        var ac = c.Point - a.Point;
        var normal = ab.Cross(ac);
        double area = normal.LengthSquared;
        if (area <= 1e-20 * ab.LengthSquared * ac.LengthSquared)
        {
            return;
        }

        double u = ac.Cross(a.Point).Dot(normal) / area;
        double v = a.Point.Cross(ab).Dot(normal) / area;
        if (u >= 0 && v >= 0 && u + v <= 1)
        {
            var onSecond = a.OnSecond + (b.OnSecond - a.OnSecond) * u + (c.OnSecond - a.OnSecond) * v;
            Offer(normal * (a.Point.Dot(normal) / area), onSecond, [a, b, c], ref best);
        }
    }

    private void Offer(Double3 nearest, Double3 onSecond, scoped ReadOnlySpan<Corner> feature, ref double best)
    {
        if (nearest.LengthSquared < best)
        {
            best = nearest.LengthSquared;
            Nearest = nearest;
            NearestOnSecond = onSecond;
            _count = feature.Length;
            feature.CopyTo(_corners);
        }
    }

    private readonly record struct Corner(Double3 Point, Double3 OnSecond);

    [InlineArray(3)]
    private struct Corners
    {
        private Corner _first;
    }
}
