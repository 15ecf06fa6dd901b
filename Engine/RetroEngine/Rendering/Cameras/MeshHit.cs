namespace RetroEngine;

/// <summary>Where a ray meets a mesh.</summary>
/// <param name="Node">The node that has the mesh.</param>
/// <param name="Distance">How far along the ray.</param>
/// <param name="Position">The point in the world.</param>
/// <param name="Normal">The way that the triangle faces, on the ray's side.</param>
public readonly record struct MeshHit(Node Node, float Distance, Vector3 Position, Vector3 Normal);
