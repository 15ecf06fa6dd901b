using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays the calls that set matrices and clip planes.</summary>
internal sealed class MatrixCalls(GlContext gl)
{
    private readonly Renderer _renderer = gl.Renderer;

    [MethodImpl(Compile.Hot)]
    public void Run(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.MatrixMode:
                gl.SetMatrixMode(call.Name(0));
                break;
            case GlCall.LoadIdentity:
                gl.Matrices.LoadIdentity();
                break;
            case GlCall.LoadMatrixf:
                gl.Matrices.Load(call.Matrix(0));
                break;
            case GlCall.MultMatrixf:
                gl.Matrices.Multiply(call.Matrix(0));
                break;
            case GlCall.PushMatrix:
                gl.Matrices.Push();
                break;
            case GlCall.PopMatrix:
                gl.Matrices.Pop();
                break;
            case GlCall.Translatef:
                gl.Matrices.Translate(command.Numbers.AsVector3());
                break;
            case GlCall.Rotatef:
                var numbers = command.Numbers;
                gl.Matrices.Rotate(numbers.X, new Vector3(numbers.Y, numbers.Z, numbers.W));
                break;
            case GlCall.Scalef:
                gl.Matrices.Scale(command.Numbers.AsVector3());
                break;
            case GlCall.ClipPlane:
                int plane = call.Int(0) - (int)Gl.CLIP_PLANE0;
                TraceFaults.Require(plane is >= 0 and < Renderer.MaxClipPlanes, "there is no such clip plane");
                bool isOn = (_renderer.State.ClipPlaneMask & (1 << plane)) != 0;
                _renderer.SetEyeClipPlane(plane, _renderer.ToEyePlane(call.Vector(1)), isOn);
                break;
            default:
                Project(command.Call == GlCall.Frustum, call);
                break;
        }
    }

    private void Project(bool perspective, CallArguments call)
    {
        double left = call.Number(0), right = call.Number(1), bottom = call.Number(2), top = call.Number(3);
        double near = call.Number(4), far = call.Number(5);
        TraceFaults.Require(left != right && bottom != top && near != far, "two opposite planes are the same");
        TraceFaults.Require(!perspective || (near > 0 && far > 0), "the near and far distances must be positive");
        gl.Matrices.Multiply(perspective
            ? PortableMath.Frustum(left, right, bottom, top, near, far)
            : PortableMath.Orthographic(left, right, bottom, top, near, far));
    }
}
