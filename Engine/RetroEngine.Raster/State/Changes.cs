namespace RetroEngine.Raster;

/// <summary>The compiled forms of a renderer's settings that are out of date.</summary>
[Flags]
internal enum Changes
{
    None = 0,
    Vertex = 1,
    Pixel = 2,
    Lights = 4,
    Material = 8,
    All = Vertex | Pixel | Lights | Material,
}
