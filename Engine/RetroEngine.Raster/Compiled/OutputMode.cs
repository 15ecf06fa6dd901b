namespace RetroEngine.Raster;

/// <summary>The ways of writing a pixel that have code of their own.</summary>
internal enum OutputMode : byte
{
    Replace,
    Over,
    Add,
    General,
}
