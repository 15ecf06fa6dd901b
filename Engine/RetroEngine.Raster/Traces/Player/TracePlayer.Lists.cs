using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

internal sealed partial class TracePlayer
{
    /// <summary>How deep lists may call each other.</summary>
    public const int MaxListDepth = 64;

    /// <summary>
    /// The most work that lists may do in one playing, which stops a few lines from running for hours.
    /// </summary>
    public const long MaxListWork = 100_000_000;

    /// <summary>The work of a call that draws or calls a list; a vertex, or any other call, counts as one.</summary>
    private const int DrawWork = 50;

    private const string TooDeep = "lists call each other without end, or more than 64 deep";

    private readonly Dictionary<int, GlList> _lists = [];
    private int _definitions;
    private int _listDepth;
    private long _listWork;

    /// <summary>Defines the list that starts after a call, and returns the index of its glEndList.</summary>
    private int DefineList(int start, int name, Gl mode)
    {
        TraceFaults.Require(name != 0, "0 is not a list's name");
        TraceFaults.Require(
            mode is Gl.COMPILE or Gl.COMPILE_AND_EXECUTE,
            "the mode must be GL_COMPILE or GL_COMPILE_AND_EXECUTE");
        var commands = _trace.Commands;
        int end = start + 1;
        while (end < commands.Length && commands[end].Call is not (GlCall.EndList or GlCall.NewList))
        {
            end++;
        }

        TraceFaults.Require(end < commands.Length && commands[end].Call == GlCall.EndList, "the list has no glEndList");

        // A list that is redefined in every frame has to be called often before meshes repay their making.
        var list = new GlList { Start = start + 1, End = end, CallsUntilCompiled = start < _trace.FrameStart ? 0 : 16 };
        for (int i = list.Start; i < end; i++)
        {
            list.OwnWork += commands[i].Call is GlCall.Begin or GlCall.Clear ? DrawWork : 1;
            if (commands[i].Call >= GlCall.CallList)
            {
                Note(list, i);
            }
        }

        _position = start;
        if (mode == Gl.COMPILE_AND_EXECUTE)
        {
            Run(list.Start, list.End, list);
        }

        _lists[name] = list;
        _definitions++;
        return end;
    }

    /// <summary>
    /// Notes what a call in a list being defined depends on: the arrays as they now are, or another list.
    /// </summary>
    private void Note(GlList list, int index)
    {
        ref var command = ref _trace.Commands[index];
        var call = _trace.ArgumentsOf(command);
        _position = index;
        switch (command.Call)
        {
            case >= GlCall.EnableClientState and <= GlCall.NormalPointer:
                _arrays.Run(command.Call, call);
                break;
            case GlCall.CallList:
                list.Callees.Add(call.Int(0));
                break;
            case GlCall.DrawArrays or GlCall.DrawElements when _arrays.Draws:
                _ = GlTables.Primitives[call.Name(0)];
                if (command.Call == GlCall.DrawArrays)
                {
                    Arguments.RequireRange(call.Int(1), call.Int(2), _arrays.Vertices.Count);
                }
                else
                {
                    Arguments.RequireIndices(call.Indices(1), _arrays.Vertices.Count);
                }

                list.OwnWork += DrawWork + (command.Call == GlCall.DrawArrays ? call.Int(2) : call.Indices(1).Length);
                list.Arrays[index] = _arrays;
                break;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void CallList(int name)
    {
        if (!_lists.TryGetValue(name, out var list))
        {
            return;
        }

        if (_listDepth == 0 && (_listWork += Weigh(list, 1)) > MaxListWork)
        {
            throw new ArgumentException("the lists would draw more than the limit of about 100 million vertices");
        }

        TraceFaults.Require(++_listDepth <= MaxListDepth, TooDeep);
        if (list.Steps is null && list.CallsUntilCompiled-- <= 0)
        {
            list.Steps = new GlListCompiler(_trace, list).Compile();
        }

        if (list.Steps is null || _renderer.IsInPrimitive)
        {
            Run(list.Start, list.End, list);
        }
        else
        {
            foreach (ref var step in list.Steps.AsSpan())
            {
                RunStep(step, list);
            }
        }

        _listDepth--;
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

    /// <summary>Counts a list's work before any is done, so that endless recursion is refused at once.</summary>
    [MethodImpl(Compile.Hot)]
    private long Weigh(GlList list, int depth)
    {
        if (list.Weight.Definitions != _definitions)
        {
            TraceFaults.Require(depth <= MaxListDepth, TooDeep);
            long work = DrawWork + list.OwnWork;
            foreach (int callee in list.Callees)
            {
                work = Math.Min(
                    MaxListWork + 1,
                    work + (_lists.TryGetValue(callee, out var inner) ? Weigh(inner, depth + 1) : 0));
            }

            list.Weight = (work, _definitions);
        }

        return list.Weight.Work;
    }
}
