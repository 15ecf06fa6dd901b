using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>
/// Turns the runs of plain geometry in a display list into meshes, merging the vertices that are equal.
/// </summary>
internal sealed class GlListCompiler(Trace trace, GlList list)
{
    private readonly List<GlListStep> _steps = [];
    private readonly List<InputVertex> _vertices = [];
    private readonly Dictionary<InputVertex, int> _numbers = [];
    private readonly List<int> _indices = [];
    private ClusterList? _geometry;
    private VertexAttributes _meshAttributes;
    private bool _projective;

    /// <summary>The attributes that the list has set since its last call of any other kind.</summary>
    private VertexAttributes _known;
    private InputVertex _current = InputVertex.Default;
    private int _rawStart = list.Start;
    private int _rawEnd = list.Start;

    public GlListStep[] Compile()
    {
        for (int i = list.Start; i < list.End;)
        {
            var call = trace.Commands[i].Call;
            if (call is >= GlCall.EnableClientState and <= GlCall.NormalPointer)
            {
                // This took effect when the list was defined.
                i++;
            }
            else if (AttributeOf(call) != VertexAttributes.None)
            {
                SetAttribute(trace.Commands[i]);
                i++;
            }
            else if (call == GlCall.Begin && TryFindPlainEnd(i, out int end))
            {
                AddImmediate(i, end);
                i = end + 1;
            }
            else if (list.Arrays.TryGetValue(i, out var arrays))
            {
                AddArrays(trace.Commands[i], arrays);
                i++;
            }
            else
            {
                AddRaw(i);
                i++;
            }
        }

        EndStep();
        return [.. _steps];
    }

    private static VertexAttributes AttributeOf(GlCall call) => call switch
    {
        GlCall.Color4f => VertexAttributes.Color,
        GlCall.Normal3f => VertexAttributes.Normal,
        GlCall.TexCoord2f or GlCall.TexCoord4f => VertexAttributes.TexCoord,
        _ => VertexAttributes.None,
    };

    private void SetAttribute(in TraceCommand command)
    {
        var attribute = AttributeOf(command.Call);
        _known |= attribute;
        switch (attribute)
        {
            case VertexAttributes.Color:
                _current.Color = command.Numbers;
                break;
            case VertexAttributes.Normal:
                _current.Normal = command.Numbers.AsVector3();
                break;
            default:
                _current.TexCoord = command.Numbers;
                break;
        }
    }

    /// <summary>Adds a call that is run as it is. It may change any attribute, so none is known after it.</summary>
    private void AddRaw(int index)
    {
        if (_geometry is not null || _known != 0 || _rawEnd != index)
        {
            EndStep();
            _known = 0;
            _rawStart = index;
        }

        _rawEnd = index + 1;
    }

    /// <summary>Finds the end of a primitive that holds only vertices, all with the same attributes.</summary>
    private bool TryFindPlainEnd(int begin, out int end)
    {
        var known = _known;
        VertexAttributes? first = null;
        for (end = begin + 1; end < list.End && trace.Commands[end].Call <= GlCall.TexCoord4f; end++)
        {
            known |= AttributeOf(trace.Commands[end].Call);
            if (trace.Commands[end].Call <= GlCall.Vertex4f)
            {
                first ??= known;
                if (first != known)
                {
                    return false;
                }
            }
        }

        return end < list.End
            && trace.Commands[end].Call == GlCall.End
            && trace.ArgumentsOf(trace.Commands[begin]).Name(0) <= Gl.POLYGON;
    }

    private void AddImmediate(int begin, int end)
    {
        _indices.Clear();
        foreach (ref var command in trace.Commands.AsSpan((begin + 1)..end))
        {
            if (command.Call > GlCall.Vertex4f)
            {
                SetAttribute(command);
            }
            else
            {
                UseAttributes(_known);
                AddVertex(_current with { Position = command.Numbers });
            }
        }

        Join(trace.Commands[begin]);
    }

    private void AddArrays(in TraceCommand command, in GlArrays arrays)
    {
        var call = trace.ArgumentsOf(command);
        var vertices = arrays.Vertices;
        UseAttributes(_known | (vertices.Attributes & VertexAttributes.All));
        _indices.Clear();
        var indices = command.Call == GlCall.DrawElements
            ? call.Indices(1)
            : Enumerable.Range(call.Int(1), call.Int(2));
        foreach (int index in indices)
        {
            AddVertex(Read(vertices, index));
        }

        Join(command);
    }

    private InputVertex Read<TSource>(TSource source, int index)
        where TSource : IVertexSource, allows ref struct
    {
        var vertex = _current;
        source.Read(index, ref vertex);
        return vertex;
    }

    private void UseAttributes(VertexAttributes attributes)
    {
        if (_geometry is not null && attributes != _meshAttributes)
        {
            EndStep();
        }

        _geometry ??= new ClusterList { HasOneSource = true };
        _meshAttributes = attributes;
    }

    private void AddVertex(in InputVertex vertex)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, vertex, out bool known);
        if (!known)
        {
            number = _vertices.Count;
            _vertices.Add(vertex);
            _projective |= vertex.TexCoord.W != 1;
        }

        _indices.Add(number);
    }

    private void Join(in TraceCommand command) => _geometry?.AddIndexed(
        GlTables.Primitives[trace.ArgumentsOf(command).Name(0)],
        new VertexSpan(CollectionsMarshal.AsSpan(_vertices)),
        CollectionsMarshal.AsSpan(_indices),
        default);

    private void EndStep()
    {
        var attributes = _meshAttributes | (_projective ? VertexAttributes.Projective : 0);
        var mesh = _geometry is null ? null : new Mesh(_geometry, attributes);
        _steps.Add(new GlListStep(_rawStart, _rawEnd, mesh, _known, _current));
        _rawStart = _rawEnd;
        _geometry = null;
        _projective = false;
        _vertices.Clear();
        _numbers.Clear();
    }
}
