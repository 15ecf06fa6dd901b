namespace RetroEngine.Raster;

/// <summary>Where one texture coordinate comes from.</summary>
public enum TexCoordSource
{
    /// <summary>The vertex's own coordinate.</summary>
    Vertex,

    /// <summary>The distance from a plane that moves with the object.</summary>
    ObjectPlane,

    /// <summary>The distance from a plane in eye space.</summary>
    EyePlane,

    /// <summary>The reflected view direction, mapped on to a picture of a mirror ball.</summary>
    SphereMap,

    /// <summary>The normal in eye space.</summary>
    Normal,

    /// <summary>The reflected view direction in eye space.</summary>
    Reflection,
}
