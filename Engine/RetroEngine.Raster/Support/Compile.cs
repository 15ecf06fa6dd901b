using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

namespace RetroEngine.Raster;

/// <summary>How the renderer's busy methods are compiled, whatever the host program's runtime settings.</summary>
internal static class Compile
{
    /// <summary>Optimised from its first call, so that no frame runs in the runtime's slow first tier.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>A hot loop that gets the registers to itself.</summary>
    public const MethodImplOptions Stage = Hot | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
