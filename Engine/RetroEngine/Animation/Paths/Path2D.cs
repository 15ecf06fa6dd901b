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

    private RouteCache<Vector2> _route;

    internal Route Measure(Node node) => _route.Of(node, Points, Curve, Closed, static point => new Vector3(point, 0));
}
