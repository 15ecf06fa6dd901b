namespace RetroEngine.Raster;

/// <summary>
/// The maps that make the vertices of a curve or surface. Attributes without one take the current value.
/// </summary>
/// <param name="Position">The positions, with w = 1 unless the shape is rational.</param>
public readonly record struct BezierShape(BezierMap Position)
{
    /// <summary>The colours.</summary>
    public BezierMap? Color { get; init; }

    /// <summary>The normals, when they are not automatic.</summary>
    public BezierMap? Normal { get; init; }

    /// <summary>The texture coordinates.</summary>
    public BezierMap? TexCoord { get; init; }

    /// <summary>Whether normals come from the surface itself.</summary>
    public bool AutoNormals { get; init; }
}
