using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>A path measured along its length, so that it can be followed at a steady speed.</summary>
internal sealed class Route
{
    private const int StepsPerSpan = 24;

    private readonly Vector3[] _corners;
    private readonly float[] _distances;

    public Route(Vector3[] points, PathCurve curve, bool closed)
    {
        _corners = Flatten(points, curve, closed);
        _distances = new float[_corners.Length];
        for (int i = 1; i < _corners.Length; i++)
        {
            _distances[i] = _distances[i - 1] + PortableMath.Length(_corners[i] - _corners[i - 1]);
        }
    }

    private float Length => _distances[^1];

    /// <summary>Moves a distance on by a step, and gives the place there and the way of travel.</summary>
    /// <returns>Whether this step reached the end of a path that is followed once.</returns>
    public bool Follow(ref float distance, float step, LoopMode loopMode, out Vector3 place, out Vector3 way)
    {
        float before = distance;
        distance = loopMode.Wrap(distance + step, Length);
        float along = loopMode.Fold(distance, Length);
        int found = _distances.AsSpan().BinarySearch(along);
        int next = Math.Clamp(found >= 0 ? found : ~found, Math.Min(1, _corners.Length - 1), _corners.Length - 1);
        int last = Math.Max(next - 1, 0);
        float span = _distances[next] - _distances[last];
        place = PortableMath.Lerp(_corners[last], _corners[next], span > 0 ? (along - _distances[last]) / span : 0);
        bool isReturning = distance > Length;
        bool goesForward = step < 0 == isReturning;
        way = (_corners[next] - _corners[last]) * (goesForward ? 1 : -1);
        return loopMode == LoopMode.Once && distance != before && distance == (step > 0 ? Length : 0);
    }

    /// <summary>The corners of straight lines that follow the curve; at least one.</summary>
    private static Vector3[] Flatten(Vector3[] points, PathCurve curve, bool closed)
    {
        Vector3[] ring = closed && points.Length > 0 ? [.. points, points[0]] : points;
        int spans = curve == PathCurve.Bezier ? (ring.Length - 1) / 3 : ring.Length - 1;
        if (curve is not (PathCurve.Smooth or PathCurve.Bezier) || spans <= 0)
        {
            return [.. ring.DefaultIfEmpty()];
        }

        int steps = spans * StepsPerSpan;
        var corners = new Vector3[steps + 1];
        for (int step = 0; step <= steps; step++)
        {
            corners[step] = curve == PathCurve.Smooth
                ? Curves.Through(points, (float)step / steps, closed)
                : OnBezier(ring, Math.Min(step / StepsPerSpan, spans - 1), step);
        }

        return corners;
    }

    private static Vector3 OnBezier(Vector3[] ring, int span, int step)
    {
        var points = ring.AsSpan(3 * span);
        return Curves.Bezier(points[0], points[1], points[2], points[3], ((float)step / StepsPerSpan) - span);
    }
}
