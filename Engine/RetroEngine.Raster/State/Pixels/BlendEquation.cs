namespace RetroEngine.Raster;

/// <summary>How a blend joins its two weighted colours.</summary>
public enum BlendEquation
{
    /// <summary>Source plus destination.</summary>
    Add,

    /// <summary>Source minus destination.</summary>
    Subtract,

    /// <summary>Destination minus source.</summary>
    ReverseSubtract,

    /// <summary>The lesser of the two, ignoring the factors.</summary>
    Min,

    /// <summary>The greater of the two, ignoring the factors.</summary>
    Max,
}
