using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays a trace by mapping each OpenGL call on to a <see cref="Renderer"/>.</summary>
internal sealed partial class TracePlayer : IDisposable
{
    private readonly Trace _trace;
    private readonly Renderer _renderer;
    private GlState _gl = new();
    private GlArrays _arrays;
    private MatrixStack _matrices;

    /// <summary>The latest call that could be refused.</summary>
    private int _position;

    public TracePlayer(Trace trace, WorkerPool? workers = null, VectorStages? stages = null)
    {
        _trace = trace;
        _renderer = new Renderer(
            new Framebuffer(trace.Width, trace.Height),
            workers,
            stages ?? VectorStages.Supported.First());
        _matrices = _renderer.ModelView;
        _renderer.Fog = FogState.Off with { UnsignedAtVertices = true };
        _gl.Scissor = Picture.Bounds;
        _defaultTextures = (_gl.Texture1D, _gl.Texture2D);
        for (int i = 1; i < Renderer.MaxLights; i++)
        {
            _renderer.SetEyeLight(i, LightSource.Off with { Diffuse = Vector4.UnitW, Specular = Vector4.UnitW });
        }
    }

    public Framebuffer Picture => _renderer.Target;

    public Renderer Renderer => _renderer;

    /// <summary>Runs every call, and finishes the picture.</summary>
    public void PlayAll() => Play(0);

    /// <summary>Runs the calls of the frame again, and finishes the picture.</summary>
    public void PlayFrame() => Play(_trace.FrameStart);

    public void Dispose() => _renderer.Dispose();

    private void Play(int start)
    {
        try
        {
            _listWork = 0;
            Run(start, _trace.Commands.Length, null);
            TraceFaults.Require(!_renderer.IsInPrimitive, "the trace ends between glBegin and glEnd");
            _renderer.Finish();
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            ref var command = ref _trace.Commands[_position];
            throw new TraceException(command.Line, $"gl{command.Call}: {fault.Message}");
        }
    }

    [MethodImpl(Compile.Stage)]
    private void Run(int start, int end, GlList? list)
    {
        var renderer = _renderer;
        var commands = _trace.Commands;
        for (int i = start; i < end; i++)
        {
            ref var command = ref commands[i];
            if (command.Call <= GlCall.Vertex4f)
            {
                // OpenGL leaves a vertex outside a primitive undefined, and raises no error.
                if (renderer.IsInPrimitive)
                {
                    renderer.Vertex(command.Numbers);
                }
            }
            else if (command.Call == GlCall.Normal3f)
            {
                renderer.Normal = command.Numbers.AsVector3();
            }
            else if (command.Call == GlCall.Color4f)
            {
                renderer.Color = command.Numbers;
            }
            else if (command.Call <= GlCall.TexCoord4f)
            {
                renderer.TexCoord = command.Numbers;
            }
            else
            {
                i = RunOther(i, list);
            }
        }
    }

    /// <summary>
    /// Runs a call that is not a vertex or its attribute, and returns the index of the last call consumed.
    /// </summary>
    [MethodImpl(Compile.Stage)]
    private int RunOther(int index, GlList? list)
    {
        ref var command = ref _trace.Commands[index];
        var call = _trace.ArgumentsOf(command);
        _position = index;
        if (command.Call > GlCall.NormalPointer && _renderer.IsInPrimitive)
        {
            throw new ArgumentException("not allowed between glBegin and glEnd");
        }

        switch (command.Call)
        {
            case GlCall.Begin:
                _renderer.Begin(GlTables.Primitives[call.Name(0)]);
                break;
            case GlCall.End:
                _renderer.End();
                break;
            case >= GlCall.EnableClientState and <= GlCall.NormalPointer:
                if (list is null)
                {
                    _arrays.Run(command.Call, call);
                }

                break;
            case GlCall.DrawArrays or GlCall.DrawElements:
                DrawArrays(command.Call, call, list is null ? _arrays : list.Arrays.GetValueOrDefault(index));
                break;
            case GlCall.NewList:
                return DefineList(index, call.Int(0), call.Name(1));
            case GlCall.EndList:
                throw new ArgumentException("no list is being defined");
            case GlCall.CallList:
                CallList(call.Int(0));
                break;
            case GlCall.Materialfv:
                SetMaterial(GlTables.Sides[call.Name(0)], call.Name(1), call);
                break;
            case >= GlCall.MatrixMode and <= GlCall.ClipPlane:
                RunMatrixCall(command, call);
                break;
            case >= GlCall.ShadeModel and <= GlCall.Fogfv:
                RunLightingCall(command.Call, call);
                break;
            case >= GlCall.BindTexture and <= GlCall.TexGenfv:
                RunTextureCall(command.Call, call);
                break;
            case >= GlCall.RasterPos3f and <= GlCall.PixelTransferf:
                RunImageCall(command, call);
                break;
            case GlCall.EvalCoord1f or GlCall.EvalCoord2f or >= GlCall.Map1f:
                RunEvaluatorCall(command.Call, call);
                break;
            default:
                RunStateCall(command, call);
                break;
        }

        return index;
    }

    [MethodImpl(Compile.Hot)]
    private void DrawArrays(GlCall kind, CallArguments call, in GlArrays arrays)
    {
        var type = GlTables.Primitives[call.Name(0)];
        if (!arrays.Draws)
        {
            return;
        }

        if (kind == GlCall.DrawArrays)
        {
            _renderer.DrawRange(type, arrays.Vertices, call.Int(1), call.Int(2));
        }
        else if (call.Indices(1).Length > 0)
        {
            _renderer.Draw(type, arrays.Vertices, call.Indices(1));
        }
    }

    [MethodImpl(Compile.Hot)]
    private void RunMatrixCall(in TraceCommand command, CallArguments call)
    {
        switch (command.Call)
        {
            case GlCall.MatrixMode:
                SetMatrixMode(call.Name(0));
                break;
            case GlCall.LoadIdentity:
                _matrices.LoadIdentity();
                break;
            case GlCall.LoadMatrixf:
                _matrices.Load(call.Matrix(0));
                break;
            case GlCall.MultMatrixf:
                _matrices.Multiply(call.Matrix(0));
                break;
            case GlCall.PushMatrix:
                _matrices.Push();
                break;
            case GlCall.PopMatrix:
                _matrices.Pop();
                break;
            case GlCall.Translatef:
                _matrices.Translate(command.Numbers.AsVector3());
                break;
            case GlCall.Rotatef:
                _matrices.Rotate(
                    command.Numbers.X,
                    new Vector3(command.Numbers.Y, command.Numbers.Z, command.Numbers.W));
                break;
            case GlCall.Scalef:
                _matrices.Scale(command.Numbers.AsVector3());
                break;
            case GlCall.ClipPlane:
                int plane = call.Int(0) - (int)Gl.CLIP_PLANE0;
                TraceFaults.Require(plane is >= 0 and < Renderer.MaxClipPlanes, "there is no such clip plane");
                _renderer.SetEyeClipPlane(
                    plane, _renderer.ToEyePlane(call.Vector(1)), (_renderer.State.ClipPlaneMask >> plane & 1) != 0);
                break;
            default:
                Project(command.Call == GlCall.Frustum, call);
                break;
        }
    }

    private void SetMatrixMode(Gl mode)
    {
        _gl.MatrixMode = mode;
        _matrices = mode switch
        {
            Gl.MODELVIEW => _renderer.ModelView,
            Gl.PROJECTION => _renderer.Projection,
            Gl.TEXTURE => _renderer.TextureMatrix,
            _ => throw TraceFaults.NotAllowed(mode),
        };
    }

    private void Project(bool perspective, CallArguments call)
    {
        double left = call.Number(0), right = call.Number(1), bottom = call.Number(2), top = call.Number(3);
        double near = call.Number(4), far = call.Number(5);
        TraceFaults.Require(left != right && bottom != top && near != far, "two opposite planes are the same");
        TraceFaults.Require(!perspective || (near > 0 && far > 0), "the near and far distances must be positive");
        _matrices.Multiply(perspective
            ? PortableMath.Frustum(left, right, bottom, top, near, far)
            : PortableMath.Orthographic(left, right, bottom, top, near, far));
    }
}
