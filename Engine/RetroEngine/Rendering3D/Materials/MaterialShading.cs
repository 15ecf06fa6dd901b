namespace RetroEngine;

/// <summary>How light is worked out across a surface.</summary>
public enum MaterialShading
{
    /// <summary>At each vertex, and blended between them (Gouraud shading).</summary>
    Smooth,

    /// <summary>Once for each triangle, which shows the facets.</summary>
    Flat,

    /// <summary>At each pixel, which gives round highlights and costs the most.</summary>
    Phong,

    /// <summary>Not at all: it shows its own colours.</summary>
    Unlit,
}
