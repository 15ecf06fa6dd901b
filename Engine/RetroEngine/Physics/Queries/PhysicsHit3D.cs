namespace RetroEngine;

/// <summary>Where something has met a 3D body.</summary>
/// <param name="Node">The body or area.</param>
/// <param name="Point">The point on its surface, in the world.</param>
/// <param name="Normal">The way that the surface faces there.</param>
/// <param name="Distance">How far the ray or shape travelled.</param>
public readonly record struct PhysicsHit3D(Node Node, Vector3 Point, Vector3 Normal, float Distance);
