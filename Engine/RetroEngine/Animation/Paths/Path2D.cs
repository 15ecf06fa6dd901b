namespace RetroEngine;

/// <summary>A curve in 2D, which children with a PathFollow2D move along.</summary>
[Component, Requires<Transform2D>]
public struct Path2D()
{
    /// <summary>Its points, in the node's own space.</summary>
    public Vector2[] Points = [];

    /// <summary>How the points are joined.</summary>
    public PathCurve Curve;

    /// <summary>Whether the last point joins the first.</summary>
    public bool Closed;

    private (Vector2[] Points, PathCurve Curve, bool Closed, Route Route)? _measured;

    internal Route Measure()
    {
        if (_measured is not { } known || (known.Curve, known.Closed) != (Curve, Closed)
            || !known.Points.SequenceEqual(Points))
        {
            _measured = known = (
                [.. Points ?? []],
                Curve,
                Closed,
                new Route([.. (Points ?? []).Select(point => new Vector3(point, 0))], Curve, Closed));
        }

        return known.Route;
    }
}
