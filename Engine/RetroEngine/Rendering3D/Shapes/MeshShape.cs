namespace RetroEngine;

/// <summary>The built-in shapes. Round ones stand along y.</summary>
public enum MeshShape
{
    /// <summary>A box.</summary>
    Box,

    /// <summary>A ball.</summary>
    Sphere,

    /// <summary>A level rectangle that faces up.</summary>
    Plane,

    /// <summary>An upright rectangle that faces +z.</summary>
    Quad,

    /// <summary>A cylinder with both ends closed.</summary>
    Cylinder,

    /// <summary>A cone with its tip at the top.</summary>
    Cone,

    /// <summary>A cylinder with round ends.</summary>
    Capsule,

    /// <summary>A level ring, as thick as it is high.</summary>
    Torus,

    /// <summary>A ramp that rises towards -z.</summary>
    Wedge,

    /// <summary>A profile turned about the y axis, as on a lathe.</summary>
    Revolution,

    /// <summary>Bicubic Bezier patches.</summary>
    Patch,
}
