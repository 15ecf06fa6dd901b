namespace RetroEngine;

/// <summary>A parallelogram of a texture.</summary>
/// <param name="Shape">Takes the unit square to screen pixels.</param>
/// <param name="Source">The texels, running backwards where the size is negative.</param>
/// <param name="Tint">What they are multiplied by.</param>
internal readonly record struct TurnedQuad(Matrix3x2 Shape, Rect Source, Vector4 Tint)
{
    public static Rect Unit => new(0, 0, 1, 1);

    public Rect Bounds => Unit.Through(Shape);

    public bool Contains(Vector2 point) => Bounds.Contains(point) && Unit.Contains(Shape.Inverse().Apply(point));
}
