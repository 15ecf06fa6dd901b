namespace Mirrorkeep.Art;

/// <summary>A corner of a triangle, which follows one bone.</summary>
internal readonly record struct Vertex(Vector3 Position, Vector3 Normal, Vector2 Uv, Vector3 Color, int Bone);
