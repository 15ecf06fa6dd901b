namespace RetroEngine.Raster;

/// <summary>How colour varies across a primitive.</summary>
public enum Shading
{
    /// <summary>Vertex colours are blended (Gouraud shading).</summary>
    Smooth,

    /// <summary>The last vertex, or the first of a polygon, colours all of it.</summary>
    Flat,

    /// <summary>Normals are blended and each pixel is lit; without lighting it is the same as smooth.</summary>
    Phong,
}
