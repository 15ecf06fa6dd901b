namespace RetroEngine.Raster;

/// <summary>A normal map that tilts the normal of each lit pixel, by the texture coordinates and the sampler.</summary>
/// <param name="Normals">Unit normals as colours: red along u, green along v and blue out of the surface.</param>
/// <param name="Strength">A scale on the tilt.</param>
public readonly record struct BumpMap(Texture Normals, float Strength = 1);
