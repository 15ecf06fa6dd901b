namespace RetroEngine;

/// <summary>Something to see in 3D: a built-in shape, or a mesh. A Material on the same node colours it.</summary>
[Component, Requires<Transform3D>]
public struct Mesh3D()
{
    internal const int MinSegments = 3;
    internal const int MaxSegments = 128;
    internal const int MaxProfilePoints = 1024;
    internal const int MaxPatches = 256;
    internal const int PointsInPatch = 16;

    /// <summary>The built-in shape, used when there is no mesh.</summary>
    public MeshShape Shape;

    /// <summary>The shape's bounding box, which is centred on the node.</summary>
    public Vector3 Size = Vector3.One;

    /// <summary>Triangles from a model file or from code, drawn at their own size instead of the shape.</summary>
    public Asset<MeshGeometry>? Mesh;

    /// <summary>The steps round a curved shape.</summary>
    [Limits(MinSegments, MaxSegments)]
    public int Segments = 24;

    /// <summary>
    /// For a revolution: up to 1024 [radius, height] points from the bottom up. A point given twice is a crease.
    /// </summary>
    public Vector2[] Profile = [];

    /// <summary>For a patch: sixteen control points, in four rows, for each of up to 256 Bezier patches.</summary>
    public Vector3[] Points = [];

    /// <summary>Whether it turns its +z side to each camera and mirror.</summary>
    public Billboard Billboard;

    /// <summary>The box round it in its node's space, or round the triangles that take its place.</summary>
    internal readonly Box3D Bounds(MeshGeometry? deformed) =>
        (deformed ?? Mesh?.Value)?.Bounds ?? ShapeKey.BoundsOf(this);
}
