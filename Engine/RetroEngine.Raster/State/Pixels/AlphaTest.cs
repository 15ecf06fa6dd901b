namespace RetroEngine.Raster;

/// <summary>A test that drops pixels by their alpha.</summary>
/// <param name="Compare">How a pixel's alpha must compare with the reference.</param>
/// <param name="Reference">The alpha to compare with, from 0 to 1.</param>
/// <param name="Enabled">Whether the test is made.</param>
public readonly record struct AlphaTest(Comparison Compare, float Reference, bool Enabled = true)
{
    /// <summary>No test.</summary>
    public static AlphaTest Off => new(Comparison.Always, 0, Enabled: false);
}
