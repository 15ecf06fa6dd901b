namespace RetroEngine.Raster;

/// <summary>The steps that one run of the colour stage takes.</summary>
[Flags]
internal enum ColorSteps
{
    None = 0,

    /// <summary>Starts from the triangle's colour, rather than from the batch's colours so far.</summary>
    Start = 1,

    /// <summary>Multiplies by the batch's texels.</summary>
    Modulate = 2,

    /// <summary>Applies the fog, if there is any.</summary>
    Fog = 4,

    /// <summary>Ends in the framebuffer, rather than in the batch's colours.</summary>
    Write = 8,
}
