using Jitter2.Collision.Shapes;
using Jitter2.LinearMath;

namespace RetroEngine;

/// <summary>A piece of a body as one of Jitter's shapes, placed relative to the body's centre of mass.</summary>
internal sealed class SolverShape(BodyPiece piece, Vector3 center) : RigidBodyShape
{
    private readonly HullSupport _support = new(piece.Hull with { Offset = piece.Hull.Offset - center });

    public BodyPiece Piece { get; } = piece;

    public override void SupportMap(in JVector direction, out JVector result) =>
        _support.SupportMap(direction, out result);

    public override void GetCenter(out JVector point) => _support.GetCenter(out point);
}
