namespace RetroEngine.Raster;

/// <summary>An upright rectangle of a texture, placed in pixels from the viewport's top left, y down.</summary>
/// <param name="Position">The top left corner.</param>
/// <param name="Size">The width and height; nothing is drawn unless both are positive.</param>
/// <param name="SourcePosition">The point of the texture, in texels, at the top left corner.</param>
/// <param name="SourceSize">The texels across and down; a negative size runs backwards, which flips.</param>
/// <param name="Tint">The colour that texels are multiplied by.</param>
public readonly record struct SpriteQuad(
    Vector2 Position,
    Vector2 Size,
    Vector2 SourcePosition,
    Vector2 SourceSize,
    Vector4 Tint);
