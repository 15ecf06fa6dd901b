namespace RetroEngine;

/// <summary>Where a moving shape first touches a piece, and the surface's outward normal there.</summary>
internal readonly record struct SweepHit(PhysicsBody Body, double Travel, Double3 Normal, Double3 Point, bool IsOneWay)
{
    /// <summary>How deep the shape was in the piece before it moved, if at all.</summary>
    public double Depth { get; init; }
}
