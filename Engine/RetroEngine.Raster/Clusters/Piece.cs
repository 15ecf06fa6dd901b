namespace RetroEngine.Raster;

/// <summary>One triangle, line or point; a line repeats its last corner, and a point its only one.</summary>
internal readonly record struct Piece(PrimitiveKind Kind, int A, int B, int C, PrimitiveFlags Flags);
