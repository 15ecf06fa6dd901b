namespace RetroEngine;

/// <summary>Something to see in 3D: a built-in shape, or a mesh. A Material on the same node colours it.</summary>
[Component, Requires<Transform3D>]
public struct Mesh3D()
{
    /// <summary>The built-in shape, used when there is no mesh.</summary>
    public MeshShape Shape;

    /// <summary>The shape's bounding box, which is centred on the node.</summary>
    public Vector3 Size = Vector3.One;

    /// <summary>Triangles from a model file or from code, drawn at their own size instead of the shape.</summary>
    public Asset<MeshGeometry>? Mesh;

    /// <summary>The steps round a curved shape.</summary>
    [Limits(3, 128)]
    public int Segments = 24;

    /// <summary>
    /// For a revolution: [radius, height] points from the bottom up. A point given twice is a crease.
    /// </summary>
    public Vector2[]? Profile;

    /// <summary>For a patch: sixteen control points, in four rows, for each Bezier patch.</summary>
    public Vector3[]? Points;

    /// <summary>Whether it turns its +z side to each camera and mirror.</summary>
    public Billboard Billboard;
}
