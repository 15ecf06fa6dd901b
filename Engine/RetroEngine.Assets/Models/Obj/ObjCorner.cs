namespace RetroEngine.Assets;

/// <summary>A corner's numbers in the lists of positions, texture coordinates and normals; -1 for none.</summary>
internal readonly record struct ObjCorner(int Position, int TexCoord, int Normal);
