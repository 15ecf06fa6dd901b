namespace RetroEngine.Raster;

/// <summary>
/// A parsed .gltrace: OpenGL 1.x calls, of which those from <see cref="FrameStart"/> on may be repeated.
/// </summary>
internal sealed record Trace(int Width, int Height, TraceCommand[] Commands, TraceArgument[] Arguments, int FrameStart)
{
    public CallArguments ArgumentsOf(in TraceCommand command) => new(Arguments, command.FirstArgument);
}
