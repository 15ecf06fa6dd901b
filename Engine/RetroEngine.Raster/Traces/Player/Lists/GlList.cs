namespace RetroEngine.Raster;

/// <summary>
/// A display list of a trace. It runs its calls one by one until it is worth turning its geometry into meshes.
/// </summary>
internal sealed class GlList
{
    public required int Start { get; init; }

    public required int End { get; init; }

    /// <summary>The arrays as they were for each call that draws from them, by the call's index.</summary>
    public Dictionary<int, GlArrays> Arrays { get; } = [];

    /// <summary>The lists that this one calls, once for each call.</summary>
    public List<int> Callees { get; } = [];

    public int CallsUntilCompiled { get; set; }

    public GlListStep[]? Steps { get; set; }

    /// <summary>The work of running the list, without that of the lists that it calls.</summary>
    public long OwnWork { get; set; }

    /// <summary>The work with theirs, and the state of the definitions that this was counted for.</summary>
    public (long Work, int Definitions) Weight { get; set; }
}
