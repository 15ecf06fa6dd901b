namespace RetroEngine.Raster;

/// <summary>How much of a pixel a primitive counts as covering.</summary>
internal enum Coverage : byte
{
    Whole,
    SmoothLine,
    SmoothPoint,
}
