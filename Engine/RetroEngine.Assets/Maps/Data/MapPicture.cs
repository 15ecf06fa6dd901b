namespace RetroEngine.Assets;

/// <summary>A layer's picture: one of the map's tiles, drawn at a size. A backdrop is an LDtk level's own.</summary>
internal sealed record MapPicture(
    int Tile, Vector2 Size, bool RepeatsX = false, bool RepeatsY = false, bool IsBackdrop = false);
