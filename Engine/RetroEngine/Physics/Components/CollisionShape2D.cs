namespace RetroEngine;

/// <summary>The forms of a <see cref="CollisionShape2D"/>.</summary>
public enum CollisionKind2D
{
    /// <summary>A rectangle.</summary>
    Rectangle,

    /// <summary>A circle, or an ellipse if the sides differ.</summary>
    Circle,

    /// <summary>A rectangle with its short sides rounded.</summary>
    Capsule,

    /// <summary>The outline through the points, which may be concave.</summary>
    Polygon,
}

/// <summary>Gives a shape to the body or area on the same node, or else on its parent.</summary>
[Component]
[Requires<Transform2D>]
public struct CollisionShape2D()
{
    /// <summary>Its form.</summary>
    public CollisionKind2D Shape = CollisionKind2D.Rectangle;

    /// <summary>Its bounding box, in pixels; a polygon ignores it.</summary>
    [Limits(0)]
    public Vector2 Size = new(16, 16);

    /// <summary>Its centre, in the node's own space.</summary>
    public Vector2 Offset;

    /// <summary>A polygon's corners, in order. To change them, assign a new list.</summary>
    public Vector2[] Points = [];

    /// <summary>Whether it only stops what comes from above.</summary>
    public bool OneWay;

    /// <summary>Whether it collides; turned off, it is left out of its body.</summary>
    public bool Enabled = true;
}
