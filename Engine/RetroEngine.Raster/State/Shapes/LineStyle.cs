namespace RetroEngine.Raster;

/// <summary>How lines are drawn.</summary>
/// <param name="Width">The width in pixels, from 1 to 255; it is rounded unless the line is smooth.</param>
/// <param name="Smooth">Whether alpha is scaled by coverage, which antialiases a blended line.</param>
/// <param name="Stippled">Whether the pattern is used.</param>
/// <param name="Pattern">Sixteen on or off steps, lowest bit first.</param>
/// <param name="Repeat">The pixels in each step, from 1 to 256.</param>
public readonly record struct LineStyle(
    float Width,
    bool Smooth = false,
    bool Stippled = false,
    ushort Pattern = 0xFFFF,
    int Repeat = 1);
