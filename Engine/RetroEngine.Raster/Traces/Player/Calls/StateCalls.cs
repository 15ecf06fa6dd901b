using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Hands each call that is not a vertex, an array or a list to the class that plays its kind.</summary>
internal sealed class StateCalls
{
    private readonly AttributeStack _attributes;
    private readonly ClearCalls _clears;
    private readonly EvaluatorCalls _evaluators;
    private readonly FragmentCalls _fragments;
    private readonly ImageCalls _images;
    private readonly LightingCalls _lighting;
    private readonly MatrixCalls _matrices;
    private readonly ShapeCalls _shapes;
    private readonly SwitchCalls _switches;
    private readonly TextureCalls _textures;

    public StateCalls(Renderer renderer)
    {
        var gl = new GlContext(renderer);
        var transfer = new PixelTransfer(gl);
        _attributes = new AttributeStack(gl);
        _clears = new ClearCalls(gl);
        _evaluators = new EvaluatorCalls(gl);
        _fragments = new FragmentCalls(gl);
        _images = new ImageCalls(gl, transfer);
        _lighting = new LightingCalls(gl);
        _matrices = new MatrixCalls(gl);
        _shapes = new ShapeCalls(gl);
        _switches = new SwitchCalls(gl);
        _textures = new TextureCalls(gl, transfer);
    }

    [MethodImpl(Compile.Inline)]
    public void Run(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.Materialfv:
                _lighting.SetMaterial(GlTables.Sides[call.Name(0)], call.Name(1), call);
                break;
            case >= GlCall.MatrixMode and <= GlCall.ClipPlane:
                _matrices.Run(command, call);
                break;
            case GlCall.Enable or GlCall.Disable:
                _switches.Run(call.Name(0), command.Call == GlCall.Enable);
                break;
            case GlCall.Hint:
                // A hint may be ignored, and Mesa ignores these: fog stays per pixel, and textures in perspective.
                TraceFaults.Require(call.Name(1) is >= Gl.DONT_CARE and <= Gl.NICEST, "that is not a hint's mode");
                break;
            case GlCall.PushAttrib:
                _attributes.Push(call.Name(0));
                break;
            case GlCall.PopAttrib:
                _attributes.Pop();
                break;
            case >= GlCall.ClearColor and <= GlCall.Clear:
                _clears.Run(command, call);
                break;
            case >= GlCall.ShadeModel and <= GlCall.Fogfv:
                _lighting.Run(command.Call, call);
                break;
            case GlCall.Viewport or GlCall.DepthRange or (>= GlCall.CullFace and <= GlCall.LineStipple):
                _shapes.Run(command.Call, call);
                break;
            case >= GlCall.BindTexture and <= GlCall.TexGenfv:
                _textures.Run(command.Call, call);
                break;
            case >= GlCall.Scissor and <= GlCall.Accum:
                _fragments.Run(command, call);
                break;
            case >= GlCall.RasterPos3f and <= GlCall.PixelTransferf:
                _images.Run(command, call);
                break;
            default:
                _evaluators.Run(command.Call, call);
                break;
        }
    }
}
