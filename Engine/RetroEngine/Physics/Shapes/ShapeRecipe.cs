namespace RetroEngine;

/// <summary>
/// All that one shape is made from, in the game's units. A body is rebuilt only when its recipes change.
/// </summary>
internal readonly record struct ShapeRecipe(ShapeForm Form, Vector3 Size = default)
{
    /// <summary>From the shape's own space to its body's.</summary>
    public Matrix4x4 Matrix { get; init; } = Matrix4x4.Identity;

    public bool IsOneWay { get; init; }

    /// <summary>The outline, mesh or tiles.</summary>
    public object? Source { get; init; }

    /// <summary>Tells apart the states of a source that changes in place.</summary>
    public long Version { get; init; }
}
