namespace RetroEngine;

/// <summary>Says which bodies a query can find.</summary>
internal readonly record struct BodyFilter(int Mask, BodyKinds Kinds = BodyKinds.Solid, Entity Except = default)
{
    /// <summary>A second body to leave out, such as the platform that carries the first.</summary>
    public PhysicsBody? Ignored { get; init; }

    public bool Accepts(PhysicsBody body) =>
        (body.Layer & Mask) != 0 && (body.Kind & Kinds) != 0 && body.Entity != Except && body != Ignored;
}
