namespace RetroEngine.Raster;

/// <summary>Plays the calls that clear buffers.</summary>
internal sealed class ClearCalls(GlContext gl)
{
    private readonly Renderer _renderer = gl.Renderer;

    public void Run(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.ClearColor:
                gl.State.ClearColor = command.Numbers;
                break;
            case GlCall.ClearDepth:
                gl.State.ClearDepth = call.Number(0);
                break;
            case GlCall.ClearStencil:
                gl.State.ClearStencil = (byte)call.Int(0);
                break;
            case GlCall.ClearAccum:
                gl.State.ClearAccumulation = command.Numbers;
                break;
            default:
                const Gl Buffers =
                    Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT | Gl.STENCIL_BUFFER_BIT | Gl.ACCUM_BUFFER_BIT;
                var mask = call.Name(0);
                TraceFaults.Require((mask & ~Buffers) == 0, "the mask names something that is not a buffer");
                _renderer.Clear(
                    (mask & Gl.COLOR_BUFFER_BIT) != 0 ? gl.State.ClearColor : null,
                    (mask & Gl.DEPTH_BUFFER_BIT) != 0 ? gl.State.ClearDepth : null,
                    (mask & Gl.STENCIL_BUFFER_BIT) != 0 ? gl.State.ClearStencil : null);
                if ((mask & Gl.ACCUM_BUFFER_BIT) != 0)
                {
                    _renderer.ClearAccumulation(gl.State.ClearAccumulation);
                }

                break;
        }
    }
}
