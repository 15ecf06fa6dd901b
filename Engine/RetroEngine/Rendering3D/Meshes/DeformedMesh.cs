namespace RetroEngine;

/// <summary>A node's own skinned or morphed <see cref="MeshGeometry.Copy"/>, drawn in place of its mesh.</summary>
internal readonly record struct DeformedMesh(MeshGeometry Geometry);
