namespace RetroEngine.Raster;

/// <summary>Plays the calls that set the tests, masks and blending of pixels.</summary>
internal sealed class FragmentCalls(GlContext gl)
{
    private readonly Renderer _renderer = gl.Renderer;

    public void Run(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.Scissor:
                gl.State.Scissor = call.Area(0);
                gl.ApplySwitches();
                break;
            case GlCall.AlphaFunc:
                var compare = GlTables.Comparisons[call.Name(0)];
                _renderer.AlphaTest = _renderer.AlphaTest with { Compare = compare, Reference = call.Float(1) };
                break;
            case GlCall.StencilFunc or GlCall.StencilOp or GlCall.StencilMask:
                _renderer.Stencil = Change(_renderer.Stencil, command.Call, call);
                break;
            case GlCall.DepthFunc:
                _renderer.Depth = _renderer.Depth with { Compare = GlTables.Comparisons[call.Name(0)] };
                break;
            case GlCall.DepthMask:
                _renderer.Depth = _renderer.Depth with { Write = call.Int(0) != 0 };
                break;
            case GlCall.ColorMask:
                _renderer.ColorMask = (call.Int(0) != 0 ? ColorChannels.Red : 0)
                    | (call.Int(1) != 0 ? ColorChannels.Green : 0)
                    | (call.Int(2) != 0 ? ColorChannels.Blue : 0)
                    | (call.Int(3) != 0 ? ColorChannels.Alpha : 0);
                break;
            case GlCall.BlendFunc or GlCall.BlendFuncSeparate:
                _renderer.Blend = WithFactors(_renderer.Blend, call, command.Call == GlCall.BlendFuncSeparate);
                break;
            case GlCall.BlendEquation:
                _renderer.Blend = _renderer.Blend with { Equation = GlTables.BlendEquations[call.Name(0)] };
                break;
            case GlCall.BlendColor:
                _renderer.Blend = _renderer.Blend with { Constant = command.Numbers };
                break;
            case GlCall.LogicOp:
                gl.State.Logic = GlTables.LogicOperations[call.Name(0)];
                gl.ApplySwitches();
                break;
            default:
                _renderer.Accumulate(GlTables.Accumulations[call.Name(0)], call.Float(1));
                break;
        }
    }

    private static StencilState Change(StencilState stencil, GlCall name, CallArguments call) => name switch
    {
        GlCall.StencilFunc => stencil with
        {
            Compare = GlTables.Comparisons[call.Name(0)],
            Reference = (byte)Math.Clamp(call.Int(1), 0, 255),
            ReadMask = (byte)call.Int(2),
        },
        GlCall.StencilOp => stencil with
        {
            Fail = GlTables.StencilActions[call.Name(0)],
            DepthFail = GlTables.StencilActions[call.Name(1)],
            Pass = GlTables.StencilActions[call.Name(2)],
        },
        _ => stencil with { WriteMask = (byte)call.Int(0) },
    };

    private static BlendState WithFactors(in BlendState blend, CallArguments call, bool separate) => blend with
    {
        Source = GlTables.BlendFactors[call.Name(0)],
        Destination = GlTables.BlendFactors[call.Name(1)],
        AlphaSource = separate ? GlTables.BlendFactors[call.Name(2)] : null,
        AlphaDestination = separate ? GlTables.BlendFactors[call.Name(3)] : null,
    };
}
