namespace RetroEngine;

/// <summary>A node's own skinned or morphed triangles, which take the place of its mesh.</summary>
/// <param name="Geometry">As they are drawn in this frame, between two ticks.</param>
/// <param name="PoseNow">Gives a second copy, posed as the node's tree stands, for a tick to read.</param>
internal readonly record struct DeformedMesh(MeshGeometry Geometry, Func<Node, MeshGeometry> PoseNow);
