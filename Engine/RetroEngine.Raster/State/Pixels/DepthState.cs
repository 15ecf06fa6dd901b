namespace RetroEngine.Raster;

/// <summary>The depth test.</summary>
/// <param name="Compare">How a pixel's depth must compare with the stored depth.</param>
/// <param name="Write">Whether a pixel that passes stores its depth.</param>
/// <param name="Enabled">Whether depth is tested or written at all.</param>
public readonly record struct DepthState(Comparison Compare, bool Write = true, bool Enabled = true)
{
    /// <summary>No test and no writing.</summary>
    public static DepthState Off => new(Comparison.Less, Enabled: false);

    /// <summary>Nearer pixels pass and store their depth.</summary>
    public static DepthState Less => new(Comparison.Less);

    /// <summary>Pixels that are not behind pass, and store nothing.</summary>
    public static DepthState ReadOnly => new(Comparison.LessOrEqual, Write: false);
}
