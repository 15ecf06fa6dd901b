namespace RetroEngine;

/// <summary>One hull of a body.</summary>
internal readonly record struct BodyPiece(PhysicsBody Body, Hull Hull, PieceId Id);
