namespace RetroEngine.Raster;

/// <summary>The stencil test, and what it does to the stencil buffer.</summary>
/// <param name="Compare">How the reference must compare with the stored value.</param>
/// <param name="Reference">The value to compare and to write.</param>
/// <param name="Pass">The action where the stencil and depth tests pass.</param>
/// <param name="Fail">The action where the stencil test fails.</param>
/// <param name="DepthFail">The action where only the depth test fails.</param>
/// <param name="ReadMask">The bits that are compared.</param>
/// <param name="WriteMask">The bits that may change.</param>
/// <param name="Enabled">Whether the stencil buffer is tested or written at all.</param>
public readonly record struct StencilState(
    Comparison Compare,
    byte Reference,
    StencilAction Pass = StencilAction.Keep,
    StencilAction Fail = StencilAction.Keep,
    StencilAction DepthFail = StencilAction.Keep,
    byte ReadMask = 255,
    byte WriteMask = 255,
    bool Enabled = true)
{
    /// <summary>No test and no writing.</summary>
    public static StencilState Off => new(Comparison.Always, 0, Enabled: false);
}
