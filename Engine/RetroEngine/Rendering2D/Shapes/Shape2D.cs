namespace RetroEngine;

/// <summary>The shapes that a <see cref="Shape2D"/> draws.</summary>
public enum ShapeKind2D
{
    /// <summary>A rectangle of the size, centred on the node.</summary>
    Rectangle,

    /// <summary>The circle or ellipse inside that rectangle.</summary>
    Circle,

    /// <summary>The area inside the points, which may be concave.</summary>
    Polygon,

    /// <summary>A line through the points.</summary>
    Line,
}

/// <summary>Draws a plain shape with sharp pixels.</summary>
[Component, Requires<Transform2D>]
public struct Shape2D()
{
    /// <summary>Which shape.</summary>
    public ShapeKind2D Shape;

    /// <summary>The size of a rectangle or circle.</summary>
    public Vector2 Size = new(16);

    /// <summary>The points of a polygon or line.</summary>
    public Vector2[] Points = [];

    /// <summary>The colour of the inside, or of a line.</summary>
    public Color Color = Color.White;

    /// <summary>The colour of the edge.</summary>
    public Color Outline;

    /// <summary>The width of the edge, or of a line.</summary>
    [Limits(0)]
    public float LineWidth = 1;

    /// <summary>How it mixes with what lies under it.</summary>
    public BlendMode Blend;

    internal static float Reach(in Shape2D shape)
    {
        var reach = Vector2.Abs(shape.Size);
        foreach (var point in shape.Points.AsSpan())
        {
            reach = Vector2.Max(reach, Vector2.Abs(point));
        }

        return Math.Max(reach.X, reach.Y) + shape.LineWidth;
    }
}
