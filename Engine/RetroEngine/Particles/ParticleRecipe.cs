namespace RetroEngine;

/// <summary>How particles start and move, in either space. <see cref="Particles3D"/> explains the members.</summary>
internal readonly record struct ParticleRecipe
{
    public required bool Burst { get; init; }

    public required int Amount { get; init; }

    public required float Lifetime { get; init; }

    public required bool Prewarm { get; init; }

    public required Vector3 Area { get; init; }

    public required Vector3 Direction { get; init; }

    public required float Spread { get; init; }

    public required Vector2 Speed { get; init; }

    public required Vector3 Gravity { get; init; }

    public required float Damping { get; init; }

    public required bool LocalSpace { get; init; }

    /// <summary>Whether they keep to the plane of a 2D world.</summary>
    public required bool IsFlat { get; init; }
}
