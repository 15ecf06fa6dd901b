namespace RetroEngine;

/// <summary>A side of a mesh's bounding box, in the node's own space.</summary>
public enum MeshFace
{
    /// <summary>The top, or for a thin upright mesh, such as a wall, the broad side that faces the camera.</summary>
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
