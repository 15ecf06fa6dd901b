namespace RetroEngine.Raster;

/// <summary>
/// A parsed .gltrace: OpenGL 1.x calls, of which those from <see cref="FrameStart"/> on may be repeated.
/// </summary>
internal sealed record Trace(int Width, int Height, TraceCommand[] Commands, TraceArgument[] Arguments, int FrameStart)
{
    public CallArguments ArgumentsOf(in TraceCommand command) => new(Arguments, command.FirstArgument);
}

internal struct TraceCommand
{
    /// <summary>The first four arguments, with 0, 0, 0, 1 for those that are missing.</summary>
    public Vector4 Numbers;

    public GlCall Call;
    public int Line;
    public int FirstArgument;
}

/// <summary>A number, or an array of floats, indices or bytes.</summary>
internal readonly record struct TraceArgument(double Number, Array? Values = null);
