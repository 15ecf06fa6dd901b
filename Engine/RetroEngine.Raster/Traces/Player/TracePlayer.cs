using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Plays a trace by mapping each OpenGL call on to a <see cref="Renderer"/>.</summary>
internal sealed class TracePlayer : IDisposable
{
    private readonly Trace _trace;
    private readonly Renderer _renderer;
    private readonly StateCalls _stateCalls;
    private readonly GlLists _lists = new();
    private GlArrays _arrays;

    /// <summary>The latest call that could be refused.</summary>
    private int _position;

    public TracePlayer(Trace trace, WorkerPool? workers = null, VectorStages? stages = null)
    {
        _trace = trace;
        var picture = new Framebuffer(trace.Width, trace.Height);
        _renderer = new Renderer(picture, workers, stages ?? VectorStages.Supported.First());
        _stateCalls = new StateCalls(_renderer);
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
            _lists.StartPlaying();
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
                // In a list, these took effect when it was defined.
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
            default:
                _stateCalls.Run(command, call);
                break;
        }

        return index;
    }

    [MethodImpl(Compile.Hot)]
    private void DrawArrays(GlCall kind, CallArguments call, in GlArrays arrays)
    {
        var type = GlTables.Primitives[call.Name(0)];
        if (!arrays.Draws || GlArrays.CountOf(kind, call) == 0)
        {
            return;
        }

        if (kind == GlCall.DrawArrays)
        {
            _renderer.DrawRange(type, arrays.Vertices, call.Int(1), call.Int(2));
        }
        else
        {
            _renderer.Draw(type, arrays.Vertices, call.Indices(1));
        }
    }

    /// <summary>Defines the list that starts after a call, and returns the index of its glEndList.</summary>
    private int DefineList(int start, int name, Gl mode)
    {
        TraceFaults.Require(name != 0, "0 is not a list's name");
        TraceFaults.Require(
            mode is Gl.COMPILE or Gl.COMPILE_AND_EXECUTE, "the mode must be GL_COMPILE or GL_COMPILE_AND_EXECUTE");
        var commands = _trace.Commands;
        int end = start + 1;
        while (end < commands.Length && commands[end].Call is not (GlCall.EndList or GlCall.NewList))
        {
            end++;
        }

        TraceFaults.Require(end < commands.Length && commands[end].Call == GlCall.EndList, "the list has no glEndList");
        var list = new GlList(_trace, start + 1, end);
        for (_position = list.Start; _position < end; _position++)
        {
            list.Note(_position, ref _arrays);
        }

        _position = start;
        if (mode == Gl.COMPILE_AND_EXECUTE)
        {
            Run(list.Start, list.End, list);
        }

        _lists.Define(name, list);
        return end;
    }

    [MethodImpl(Compile.Hot)]
    private void CallList(int name)
    {
        var list = _lists.Enter(name);
        if (list is null)
        {
            return;
        }

        var steps = list.StepsForCall();
        if (steps is null || _renderer.IsInPrimitive)
        {
            Run(list.Start, list.End, list);
        }
        else
        {
            foreach (ref var step in steps.AsSpan())
            {
                RunStep(step, list);
            }
        }

        _lists.Leave();
    }

    [MethodImpl(Compile.Inline)]
    private void RunStep(in GlListStep step, GlList list)
    {
        if (step.Start < step.End)
        {
            Run(step.Start, step.End, list);
        }

        if (step.Mesh is not null)
        {
            _renderer.Draw(step.Mesh);
        }

        if ((step.Sets & VertexAttributes.Color) != 0)
        {
            _renderer.Color = step.Current.Color;
        }

        if ((step.Sets & VertexAttributes.Normal) != 0)
        {
            _renderer.Normal = step.Current.Normal;
        }

        if ((step.Sets & VertexAttributes.TexCoord) != 0)
        {
            _renderer.TexCoord = step.Current.TexCoord;
        }
    }
}
