namespace RetroEngine;

/// <summary>A side of a mesh's bounding box, in the node's own space.</summary>
public enum MeshFace
{
    /// <summary>
    /// The top or bottom, or the broad side of a thin wall, whichever faces the camera; on a ramp, the slope.
    /// </summary>
    Auto,

    /// <summary>The +x side.</summary>
    Right,

    /// <summary>The -x side.</summary>
    Left,

    /// <summary>The +y side.</summary>
    Top,

    /// <summary>The -y side.</summary>
    Bottom,

    /// <summary>The +z side.</summary>
    Front,

    /// <summary>The -z side.</summary>
    Back,
}
