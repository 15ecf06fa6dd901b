namespace RetroEngine;

/// <summary>An upright rectangle, y down. Content files write it as [x, y, width, height].</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The width.</param>
/// <param name="Height">The height.</param>
public readonly record struct Rect(float X, float Y, float Width, float Height)
{
    /// <summary>Makes a rectangle from its top left corner and its size.</summary>
    public Rect(Vector2 position, Vector2 size)
        : this(position.X, position.Y, size.X, size.Y)
    {
    }

    /// <summary>The top left corner.</summary>
    public Vector2 Position => new(X, Y);

    /// <summary>The width and height.</summary>
    public Vector2 Size => new(Width, Height);

    /// <summary>The bottom right corner.</summary>
    public Vector2 End => Position + Size;

    /// <summary>The middle.</summary>
    public Vector2 Center => Position + (Size / 2);

    /// <summary>Whether it covers no area.</summary>
    public bool IsEmpty => !(Width > 0 && Height > 0);

    /// <summary>Whether the point is inside; the left and top edges count, and the others do not.</summary>
    public bool Contains(Vector2 point) => point.X >= X && point.Y >= Y && point.X < X + Width && point.Y < Y + Height;

    /// <summary>Whether the two share any area.</summary>
    public bool Overlaps(Rect other) => !Intersect(other).IsEmpty;

    /// <summary>The area that the two share, which may be empty.</summary>
    public Rect Intersect(Rect other)
    {
        var start = Vector2.Max(Position, other.Position);
        return new Rect(start, Vector2.Max(Vector2.Min(End, other.End) - start, Vector2.Zero));
    }

    /// <summary>The rectangle with every edge moved outwards, or inwards by a negative amount.</summary>
    public Rect Grow(float amount) => new(X - amount, Y - amount, Width + (2 * amount), Height + (2 * amount));
}
