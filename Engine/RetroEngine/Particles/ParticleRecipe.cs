namespace RetroEngine;

/// <summary>How particles start and move, in either space. See <see cref="Particles3D"/>.</summary>
internal readonly record struct ParticleRecipe(
    bool Burst,
    int Amount,
    float Lifetime,
    bool Prewarm,
    Vector3 Area,
    Vector3 Direction,
    float Spread,
    Vector2 Speed,
    Vector3 Gravity,
    float Damping,
    bool IsFlat);
