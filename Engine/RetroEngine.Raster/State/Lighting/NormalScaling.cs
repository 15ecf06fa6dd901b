namespace RetroEngine.Raster;

/// <summary>What is done to a transformed normal before it is used.</summary>
public enum NormalScaling
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>A uniform scale in the model-view matrix is undone.</summary>
    Rescale,

    /// <summary>It is brought to length 1.</summary>
    Normalize,
}
