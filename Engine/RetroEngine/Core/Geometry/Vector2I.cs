namespace RetroEngine;

/// <summary>A pair of whole numbers: a cell, a pixel or a size.</summary>
/// <param name="X">The column or width.</param>
/// <param name="Y">The row or height.</param>
public readonly record struct Vector2I(int X, int Y)
{
    /// <summary>Converts to floats.</summary>
    public static implicit operator Vector2(Vector2I value) => new(value.X, value.Y);

    /// <summary>Adds part by part.</summary>
    public static Vector2I operator +(Vector2I a, Vector2I b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>Subtracts part by part.</summary>
    public static Vector2I operator -(Vector2I a, Vector2I b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>Multiplies both parts.</summary>
    public static Vector2I operator *(Vector2I a, int factor) => new(a.X * factor, a.Y * factor);
}
