namespace RetroEngine;

/// <summary>Keeps the route of a 2D or 3D path until its fields change, which they may do in place.</summary>
internal struct RouteCache<TPoint>
    where TPoint : struct, IEquatable<TPoint>
{
    private const int MaxPoints = 10_000;

    private TPoint[]? _points;
    private PathCurve _curve;
    private bool _closed;
    private Route? _route;

    public Route Of(
        Node path, ReadOnlySpan<TPoint> points, PathCurve curve, bool closed, Converter<TPoint, Vector3> lift)
    {
        var used = points[..Math.Min(points.Length, MaxPoints)];
        if (_route is null || curve != _curve || closed != _closed || !used.SequenceEqual(_points))
        {
            if (used.Length < points.Length)
            {
                path.App.WarnOfLimit("a path has up to 10,000 points, and further ones are left out");
            }

            _points = used.ToArray();
            _curve = curve;
            _closed = closed;
            _route = new Route(Array.ConvertAll(_points, lift), curve, closed);
        }

        return _route;
    }
}
