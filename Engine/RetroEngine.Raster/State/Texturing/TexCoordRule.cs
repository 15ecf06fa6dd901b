namespace RetroEngine.Raster;

/// <summary>Where one texture coordinate comes from.</summary>
/// <param name="Source">The kind of source.</param>
/// <param name="Plane">The plane's coefficients, for the two kinds that measure from one.</param>
public readonly record struct TexCoordRule(TexCoordSource Source, Vector4 Plane = default);
