using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// A display list of a trace. It runs its calls one by one until it is worth turning its geometry into meshes.
/// </summary>
internal sealed class GlList(Trace trace, int start, int end)
{
    /// <summary>The work of a call that draws or calls a list; a vertex, or any other call, counts as one.</summary>
    public const int DrawWork = 50;

    /// <summary>A list that is redefined in every frame must be called this often to repay making meshes.</summary>
    private const int CallsToRepay = 16;

    private int _callsUntilCompiled = start <= trace.FrameStart ? 0 : CallsToRepay;
    private GlListStep[]? _steps;

    public int Start => start;

    /// <summary>The index of the list's glEndList.</summary>
    public int End => end;

    /// <summary>The arrays as they were for each call that draws from them, by the call's index.</summary>
    public Dictionary<int, GlArrays> Arrays { get; } = [];

    /// <summary>The lists that this one calls, once for each call.</summary>
    public List<int> Callees { get; } = [];

    /// <summary>The work of running the list, without that of the lists that it calls.</summary>
    public long OwnWork { get; private set; }

    /// <summary>The work with theirs, and the state of the definitions that this was counted for.</summary>
    public (long Work, int Definitions) Weight { get; set; }

    /// <summary>Notes what a call costs, and what it depends on: the arrays as they are, or another list.</summary>
    [MethodImpl(Compile.Inline)]
    public void Note(int index, ref GlArrays arrays)
    {
        ref var command = ref trace.Commands[index];
        OwnWork += command.Call is GlCall.Begin or GlCall.Clear ? DrawWork : 1;
        switch (command.Call)
        {
            case >= GlCall.EnableClientState and <= GlCall.NormalPointer:
                arrays.Run(command.Call, trace.ArgumentsOf(command));
                break;
            case GlCall.CallList:
                Callees.Add(trace.ArgumentsOf(command).Int(0));
                break;
            case GlCall.DrawArrays or GlCall.DrawElements:
                NoteArrays(index, arrays);
                break;
        }
    }

    /// <summary>Counts a call, and returns the compiled form once there is one.</summary>
    [MethodImpl(Compile.Inline)]
    public GlListStep[]? StepsForCall()
    {
        if (_callsUntilCompiled > 0)
        {
            _callsUntilCompiled--;
            return null;
        }

        _steps ??= new GlListCompiler(trace, this).Compile();
        return _steps;
    }

    private void NoteArrays(int index, in GlArrays arrays)
    {
        ref var command = ref trace.Commands[index];
        var call = trace.ArgumentsOf(command);
        int count = GlArrays.CountOf(command.Call, call);
        if (!arrays.Draws || count == 0)
        {
            return;
        }

        // Checked now, so that the compiler can trust them.
        _ = GlTables.Primitives[call.Name(0)];
        if (command.Call == GlCall.DrawArrays)
        {
            Arguments.RequireRange(call.Int(1), count, arrays.Vertices.Count);
        }
        else
        {
            Arguments.RequireIndices(call.Indices(1), arrays.Vertices.Count);
        }

        OwnWork += DrawWork + count;
        Arrays[index] = arrays;
    }
}
