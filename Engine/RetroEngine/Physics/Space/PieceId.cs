namespace RetroEngine;

/// <summary>Tells a piece from the others of its body.</summary>
internal readonly record struct PieceId(int Index, int Column = 0, int Row = 0, bool IsTile = false);
