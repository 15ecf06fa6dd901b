namespace RetroEngine.Raster;

/// <summary>The part of the material that the vertex colour stands in for under lighting.</summary>
public enum ColorMaterial
{
    /// <summary>No part: lighting ignores vertex colours.</summary>
    None,

    /// <summary>The ambient and diffuse colours.</summary>
    AmbientAndDiffuse,

    /// <summary>The ambient colour.</summary>
    Ambient,

    /// <summary>The diffuse colour.</summary>
    Diffuse,

    /// <summary>The specular colour.</summary>
    Specular,

    /// <summary>The emitted colour.</summary>
    Emission,
}
