namespace RetroEngine;

/// <summary>The kinds of light.</summary>
public enum LightKind
{
    /// <summary>It shines all round from the node, like a lamp.</summary>
    Point,

    /// <summary>It shines down the node's -z axis from far away, like the sun.</summary>
    Directional,

    /// <summary>It shines in a cone down the node's -z axis.</summary>
    Spot,
}

/// <summary>A light. Each mesh is lit by the eight that are brightest at it.</summary>
[Component, Requires<Transform3D>]
public struct Light3D()
{
    /// <summary>How it shines.</summary>
    public LightKind Kind;

    /// <summary>Its colour.</summary>
    public Color Color = Color.White;

    /// <summary>What its colour is multiplied by.</summary>
    [Limits(0, 100)]
    public float Energy = 1;

    /// <summary>The metres over which a point or spot light fades away; 0 never fades.</summary>
    [Limits(0, 1e6)]
    public float Range;

    /// <summary>The degrees from the middle of a spotlight's cone to its edge.</summary>
    [Limits(1, 90)]
    public float SpotAngle = 30;

    /// <summary>How much a spotlight fades towards its edge, from a hard rim (0) to nothing at the rim (1).</summary>
    [Limits(0, 1)]
    public float SpotSoftness = 0.5f;

    /// <summary>Whether it casts shadows on shadow planes.</summary>
    public bool Shadows;
}
