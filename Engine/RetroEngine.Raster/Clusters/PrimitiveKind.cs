namespace RetroEngine.Raster;

/// <summary>What every primitive type is cut into.</summary>
internal enum PrimitiveKind : byte
{
    Triangles,
    Lines,
    Points,
}
