using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>How a path joins its points.</summary>
public enum PathCurve
{
    /// <summary>A smooth curve through every point.</summary>
    Smooth,

    /// <summary>Straight lines.</summary>
    Straight,

    /// <summary>Cubic Bezier curves: a point, two handles, a point, two handles, and so on.</summary>
    Bezier,
}

/// <summary>A path measured along its length, so that it can be followed at a steady speed.</summary>
internal sealed class Route
{
    private const int StepsASpan = 24;

    private readonly Vector3[] _corners;
    private readonly float[] _distances;

    public Route(Vector3[] points, PathCurve curve, bool closed)
    {
        Vector3[] ring = closed && points.Length > 0 ? [.. points, points[0]] : points;
        int steps = (curve == PathCurve.Bezier ? (ring.Length - 1) / 3 : ring.Length - 1) * StepsASpan;
        _corners = curve == PathCurve.Straight || steps <= 0 ? [.. ring.DefaultIfEmpty()] : [.. Enumerable.Range(0, steps + 1).Select(step =>
        {
            int first = 3 * (Math.Min(step, steps - 1) / StepsASpan);
            return curve == PathCurve.Smooth
                ? Curves.Through(points, (float)step / steps, closed)
                : Curves.Bezier(
                    ring[first],
                    ring[first + 1],
                    ring[first + 2],
                    ring[first + 3],
                    ((float)step / StepsASpan) - (first / 3));
        })];
        _distances = new float[_corners.Length];
        for (int i = 1; i < _corners.Length; i++)
        {
            _distances[i] = _distances[i - 1] + PortableMath.Length(_corners[i] - _corners[i - 1]);
        }
    }

    public float Length => _distances[^1];

    /// <summary>Moves a distance on by a step, and gives the place there and the way of travel.</summary>
    /// <returns>Whether this step reached the end of a path that is followed once.</returns>
    public bool Follow(ref float distance, float step, LoopMode loop, out Vector3 place, out Vector3 way)
    {
        float before = distance;
        distance = loop.Wrap(distance + step, Length);
        float along = loop.Fold(distance, Length);
        int found = _distances.AsSpan().BinarySearch(along);
        int next = Math.Clamp(found >= 0 ? found : ~found, Math.Min(1, _corners.Length - 1), _corners.Length - 1);
        int last = Math.Max(next - 1, 0);
        float span = _distances[next] - _distances[last];
        place = PortableMath.Lerp(_corners[last], _corners[next], span > 0 ? (along - _distances[last]) / span : 0);
        way = (_corners[next] - _corners[last]) * ((step < 0) == (distance > Length) ? 1 : -1);
        return loop == LoopMode.Once && distance != before && distance == (step > 0 ? Length : 0);
    }
}
