namespace RetroEngine.Raster;

/// <summary>Where a bitmap or a rectangle of pixels is drawn, and the attributes that all its pixels share.</summary>
/// <param name="Position">Window x and y, with y up, and the depth from 0 to 1.</param>
/// <param name="Color">The colour of a bitmap.</param>
/// <param name="TexCoord">The one place on the texture that is applied, if there is a texture.</param>
/// <param name="FogDepth">The depth in front of the eye, for fog.</param>
public readonly record struct PixelAnchor(
    Vector3 Position,
    Vector4 Color,
    Vector2 TexCoord = default,
    float FogDepth = 0);
