namespace RetroEngine;

/// <summary>A curve in 3D, which children with a PathFollow3D move along.</summary>
[Component, Requires<Transform3D>]
public struct Path3D()
{
    /// <summary>Its points, in the node's own space.</summary>
    public Vector3[] Points = [];

    /// <summary>How the points are joined.</summary>
    public PathCurve Curve;

    /// <summary>Whether the last point joins the first.</summary>
    public bool Closed;

    private (Vector3[] Points, PathCurve Curve, bool Closed, Route Route)? _measured;

    internal Route Measure()
    {
        if (_measured is not { } known || (known.Curve, known.Closed) != (Curve, Closed)
            || !known.Points.SequenceEqual(Points))
        {
            _measured = known = ([.. Points ?? []], Curve, Closed, new Route([.. Points ?? []], Curve, Closed));
        }

        return known.Route;
    }
}
