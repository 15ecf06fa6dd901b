namespace RetroEngine;

/// <summary>Which of the 2D layers to draw.</summary>
[Flags]
internal enum Layers2D
{
    Backdrop = 1,
    Front = 2,
    All = Backdrop | Front,
}
