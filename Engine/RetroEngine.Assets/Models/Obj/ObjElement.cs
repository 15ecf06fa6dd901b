namespace RetroEngine.Assets;

/// <summary>A face, a line or points; a smoothing group of 0 means flat.</summary>
internal sealed record ObjElement(
    ModelTopology Topology, ObjCorner[] Corners, string Material, int Smoothing, int Line);
