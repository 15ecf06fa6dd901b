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

    private RouteCache<Vector3> _route;

    internal Route Measure(Node node) => _route.Of(node, Points, Curve, Closed, static point => point);
}
