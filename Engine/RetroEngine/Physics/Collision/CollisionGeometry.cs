namespace RetroEngine;

/// <summary>Many hulls in a body's own space, from which the few near a motion can be picked quickly.</summary>
internal abstract class CollisionGeometry
{
    public abstract CollisionBox Bounds { get; }

    /// <summary>Adds the hulls whose bounds a moving box meets, as pieces of a body.</summary>
    public abstract void Collect(in CollisionBox box, Vector3 motion, PhysicsBody body, List<BodyPiece> pieces);
}

/// <summary>One hull of a body.</summary>
internal readonly record struct BodyPiece(PhysicsBody Body, Hull Hull, PieceId Id);

/// <summary>Tells a piece from the others of its body.</summary>
internal readonly record struct PieceId(int Index, int Column = 0, int Row = 0, bool IsTile = false);
