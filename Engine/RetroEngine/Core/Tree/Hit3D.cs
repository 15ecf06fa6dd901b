namespace RetroEngine;

/// <summary>Where a ray or a shape has met a node in 3D.</summary>
/// <param name="Node">The body, area or mesh.</param>
/// <param name="Point">The point on its surface, in the world.</param>
/// <param name="Normal">The way that the surface faces there.</param>
/// <param name="Distance">How far the ray or shape travelled.</param>
public readonly record struct Hit3D(Node Node, Vector3 Point, Vector3 Normal, float Distance);
