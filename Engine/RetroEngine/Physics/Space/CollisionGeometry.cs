namespace RetroEngine;

/// <summary>Many hulls in a body's own space, from which the few near a motion can be picked quickly.</summary>
internal abstract class CollisionGeometry
{
    public abstract CollisionBox Bounds { get; }

    /// <summary>Adds the hulls whose bounds a moving box meets, as pieces of a body.</summary>
    public abstract void Collect(in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces);
}
