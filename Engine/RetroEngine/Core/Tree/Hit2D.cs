namespace RetroEngine;

/// <summary>Where a ray or a shape has met a node in 2D.</summary>
/// <param name="Node">The body or area.</param>
/// <param name="Point">The point on its surface, in the world.</param>
/// <param name="Normal">The way that the surface faces there.</param>
/// <param name="Distance">How far the ray or shape travelled.</param>
public readonly record struct Hit2D(Node Node, Vector2 Point, Vector2 Normal, float Distance);
