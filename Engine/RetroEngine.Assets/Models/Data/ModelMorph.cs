namespace RetroEngine.Assets;

/// <summary>Offsets to each vertex at full weight; the normals' are empty when the file has none.</summary>
internal sealed record ModelMorph(Vector3[] Positions, Vector3[] Normals);
