namespace RetroEngine;

/// <summary>The forms of a <see cref="CollisionShape3D"/>.</summary>
public enum CollisionKind3D
{
    /// <summary>The node's own Mesh3D, or else the meshes below it, such as those of a model.</summary>
    Mesh,

    /// <summary>The same meshes, shrink-wrapped into one solid.</summary>
    Convex,

    /// <summary>A box.</summary>
    Box,

    /// <summary>A sphere, or an ellipsoid if the sides differ.</summary>
    Sphere,

    /// <summary>A capsule along the longest side.</summary>
    Capsule,

    /// <summary>An upright cylinder.</summary>
    Cylinder,
}

/// <summary>Gives a shape to the body or area on the same node, or else on its parent.</summary>
[Component]
[Requires<Transform3D>]
public struct CollisionShape3D()
{
    /// <summary>Its form.</summary>
    public CollisionKind3D Shape = CollisionKind3D.Mesh;

    /// <summary>Its bounding box, in metres; mesh and convex shapes ignore it.</summary>
    [Limits(0)]
    public Vector3 Size = Vector3.One;

    /// <summary>Its centre, in the node's own space.</summary>
    public Vector3 Offset;

    /// <summary>Whether it only stops what comes from above.</summary>
    public bool OneWay;

    /// <summary>Whether it collides; turned off, it is left out of its body.</summary>
    public bool Enabled = true;
}
