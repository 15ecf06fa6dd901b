namespace RetroEngine;

/// <summary>The forms of 2D and 3D shapes together: in 2D a box is a rectangle, and a sphere a circle.</summary>
internal enum ShapeForm
{
    /// <summary>A shape that is not enabled.</summary>
    None,
    Box,
    Sphere,
    Capsule,
    Cylinder,
    Polygon,
    Triangles,
    Convex,
    Tiles,
}
