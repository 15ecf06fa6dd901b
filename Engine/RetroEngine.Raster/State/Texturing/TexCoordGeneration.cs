namespace RetroEngine.Raster;

/// <summary>Where the four texture coordinates come from; by default, from the vertex.</summary>
/// <param name="U">The first coordinate.</param>
/// <param name="V">The second coordinate.</param>
/// <param name="R">The third, which only the texture matrix reads.</param>
/// <param name="Q">The fourth, which divides the others.</param>
public readonly record struct TexCoordGeneration(
    TexCoordRule U,
    TexCoordRule V,
    TexCoordRule R = default,
    TexCoordRule Q = default)
{
    /// <summary>Every coordinate comes from the vertex.</summary>
    public static TexCoordGeneration Off => default;

    /// <summary>Chrome: the texture is a picture of a mirror ball.</summary>
    public static TexCoordGeneration SphereMap => new(new(TexCoordSource.SphereMap), new(TexCoordSource.SphereMap));
}
