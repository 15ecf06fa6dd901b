namespace RetroEngine;

/// <summary>What a rigid body is made of and how it may move, in metres.</summary>
internal readonly record struct RigidSettings(
    float Mass,
    float Friction,
    float Bounce,
    float GravityScale,
    float LinearDamping,
    float AngularDamping,
    bool LockRotation);
