namespace RetroEngine.Raster;

/// <summary>How the share of a surface's own colour falls with its depth z in front of the eye.</summary>
public enum FogMode
{
    /// <summary>(end - z) / (end - start).</summary>
    Linear,

    /// <summary>e to the power -(density * z).</summary>
    Exp,

    /// <summary>e to the power -(density * z) squared.</summary>
    Exp2,
}
