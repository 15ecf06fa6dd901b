namespace RetroEngine.Raster;

/// <summary>One call of a trace.</summary>
internal struct TraceCommand
{
    /// <summary>The first four arguments, with 0, 0, 0, 1 for those that are missing.</summary>
    public Vector4 Numbers;

    public GlCall Call;
    public int Line;
    public int FirstArgument;
}
