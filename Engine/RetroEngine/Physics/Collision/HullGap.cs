namespace RetroEngine;

/// <summary>How a hull stands towards an obstacle.</summary>
/// <param name="Distance">Between the surfaces; negative in an overlap.</param>
/// <param name="Normal">Points from the obstacle to the hull.</param>
/// <param name="Point">The nearest point on the obstacle.</param>
internal readonly record struct HullGap(double Distance, Double3 Normal, Double3 Point);
