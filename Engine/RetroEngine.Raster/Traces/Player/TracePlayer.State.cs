using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    private const int MaxViewport = 16384;

    [MethodImpl(Compile.Hot)]
    private void RunStateCall(in TraceCommand command, CallArguments call)
    {
        var r = _renderer;
        switch (command.Call)
        {
            case GlCall.Enable or GlCall.Disable:
                Switch(call.Name(0), command.Call == GlCall.Enable);
                break;
            case GlCall.Hint:
                // A hint may be ignored, and Mesa ignores these: fog stays per pixel, and textures in perspective.
                TraceFaults.Require(call.Name(1) is >= Gl.DONT_CARE and <= Gl.NICEST, "that is not a hint's mode");
                break;
            case GlCall.PushAttrib:
                PushAttributes(call.Name(0));
                break;
            case GlCall.PopAttrib:
                PopAttributes();
                break;
            case GlCall.Viewport:
                var area = call.Area(0);
                r.Viewport = area with
                {
                    Width = Math.Min(area.Width, MaxViewport),
                    Height = Math.Min(area.Height, MaxViewport),
                };
                break;
            case GlCall.DepthRange:
                r.DepthRange = (call.Float(0), call.Float(1));
                break;
            case >= GlCall.ClearColor and <= GlCall.Clear:
                RunClearCall(command, call);
                break;
            case >= GlCall.CullFace and <= GlCall.LineStipple:
                RunRasterizationCall(command.Call, call);
                break;
            default:
                RunFragmentCall(command, call);
                break;
        }
    }

    private void RunClearCall(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.ClearColor:
                _gl.ClearColor = command.Numbers;
                break;
            case GlCall.ClearDepth:
                _gl.ClearDepth = call.Number(0);
                break;
            case GlCall.ClearStencil:
                _gl.ClearStencil = (byte)call.Int(0);
                break;
            case GlCall.ClearAccum:
                _gl.ClearAccumulation = command.Numbers;
                break;
            default:
                const Gl Buffers =
                    Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT | Gl.STENCIL_BUFFER_BIT | Gl.ACCUM_BUFFER_BIT;
                var mask = call.Name(0);
                TraceFaults.Require((mask & ~Buffers) == 0, "the mask names something that is not a buffer");
                _renderer.Clear(
                    (mask & Gl.COLOR_BUFFER_BIT) != 0 ? _gl.ClearColor : null,
                    (mask & Gl.DEPTH_BUFFER_BIT) != 0 ? _gl.ClearDepth : null,
                    (mask & Gl.STENCIL_BUFFER_BIT) != 0 ? _gl.ClearStencil : null);
                if ((mask & Gl.ACCUM_BUFFER_BIT) != 0)
                {
                    _renderer.ClearAccumulation(_gl.ClearAccumulation);
                }

                break;
        }
    }

    private void RunRasterizationCall(GlCall name, CallArguments call)
    {
        var r = _renderer;
        switch (name)
        {
            case GlCall.CullFace:
                _gl.CullFace = GlTables.Sides[call.Name(0)];
                ApplySwitches();
                break;
            case GlCall.FrontFace:
                r.FrontIsClockwise = call.Name(0) is Gl.CW or Gl.CCW
                    ? call.Name(0) == Gl.CW
                    : throw TraceFaults.NotAllowed(call.Name(0));
                break;
            case GlCall.PolygonMode:
                var sides = GlTables.Sides[call.Name(0)];
                var mode = GlTables.PolygonModes[call.Name(1)];
                r.FrontMode = sides != Faces.Back ? mode : r.FrontMode;
                r.BackMode = sides != Faces.Front ? mode : r.BackMode;
                break;
            case GlCall.PolygonOffset:
                r.PolygonOffset = r.PolygonOffset with { Factor = call.Float(0), Units = call.Float(1) };
                break;
            case GlCall.PolygonStipple:
                _gl.Stipple = new StipplePattern(call.Bytes(0));
                ApplySwitches();
                break;
            case GlCall.PointSize:
                TraceFaults.Require(call.Float(0) > 0, "the size must be positive");
                r.Points = r.Points with { Size = call.Float(0) };
                break;
            case GlCall.LineWidth:
                TraceFaults.Require(call.Float(0) > 0, "the width must be positive");
                r.Lines = r.Lines with { Width = call.Float(0) };
                break;
            default:
                r.Lines = r.Lines with { Repeat = call.Int(0), Pattern = (ushort)call.Int(1) };
                break;
        }
    }

    private void RunFragmentCall(in TraceCommand command, CallArguments call)
    {
        var r = _renderer;
        var factors = GlTables.BlendFactors;
        switch (command.Call)
        {
            case GlCall.Scissor:
                _gl.Scissor = call.Area(0);
                ApplySwitches();
                break;
            case GlCall.AlphaFunc:
                r.AlphaTest = r.AlphaTest with
                {
                    Compare = GlTables.Comparisons[call.Name(0)],
                    Reference = call.Float(1),
                };
                break;
            case GlCall.StencilFunc:
                r.Stencil = r.Stencil with
                {
                    Compare = GlTables.Comparisons[call.Name(0)],
                    Reference = (byte)Math.Clamp(call.Int(1), 0, 255),
                    ReadMask = (byte)call.Int(2),
                };
                break;
            case GlCall.StencilOp:
                r.Stencil = r.Stencil with
                {
                    Fail = GlTables.StencilActions[call.Name(0)],
                    DepthFail = GlTables.StencilActions[call.Name(1)],
                    Pass = GlTables.StencilActions[call.Name(2)],
                };
                break;
            case GlCall.StencilMask:
                r.Stencil = r.Stencil with { WriteMask = (byte)call.Int(0) };
                break;
            case GlCall.DepthFunc:
                r.Depth = r.Depth with { Compare = GlTables.Comparisons[call.Name(0)] };
                break;
            case GlCall.DepthMask:
                r.Depth = r.Depth with { Write = call.Int(0) != 0 };
                break;
            case GlCall.ColorMask:
                r.ColorMask = (call.Int(0) != 0 ? ColorChannels.Red : 0) | (call.Int(1) != 0 ? ColorChannels.Green : 0)
                    | (call.Int(2) != 0 ? ColorChannels.Blue : 0) | (call.Int(3) != 0 ? ColorChannels.Alpha : 0);
                break;
            case GlCall.BlendFunc or GlCall.BlendFuncSeparate:
                bool separate = command.Call == GlCall.BlendFuncSeparate;
                r.Blend = r.Blend with
                {
                    Source = factors[call.Name(0)],
                    Destination = factors[call.Name(1)],
                    AlphaSource = separate ? factors[call.Name(2)] : null,
                    AlphaDestination = separate ? factors[call.Name(3)] : null,
                };
                break;
            case GlCall.BlendEquation:
                r.Blend = r.Blend with { Equation = GlTables.BlendEquations[call.Name(0)] };
                break;
            case GlCall.BlendColor:
                r.Blend = r.Blend with { Constant = command.Numbers };
                break;
            case GlCall.LogicOp:
                _gl.Logic = GlTables.LogicOperations[call.Name(0)];
                ApplySwitches();
                break;
            default:
                r.Accumulate(GlTables.Accumulations[call.Name(0)], call.Float(1));
                break;
        }
    }
}
