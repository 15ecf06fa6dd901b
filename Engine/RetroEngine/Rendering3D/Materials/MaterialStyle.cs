namespace RetroEngine;

/// <summary>Whether a mesh's faces or its edges are drawn.</summary>
public enum MaterialStyle
{
    /// <summary>Its faces.</summary>
    Solid,

    /// <summary>Every edge.</summary>
    Wireframe,

    /// <summary>The edges in sight, over faces of the background's colour.</summary>
    HiddenLine,
}
