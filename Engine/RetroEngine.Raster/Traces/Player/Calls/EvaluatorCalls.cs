namespace RetroEngine.Raster;

/// <summary>Plays the calls that define and draw Bezier curves and surfaces.</summary>
internal sealed class EvaluatorCalls(GlContext gl)
{
    /// <summary>The most vertices in one evaluated mesh.</summary>
    private const int MaxGridVertices = 4_000_000;

    // The maps of each dimension, in the order of their names.
    private const int ColorMap = 0;
    private const int NormalMap = 2;
    private const int FirstTexCoordMap = 3;
    private const int FirstVertexMap = 7;
    private const int MapKinds = 9;

    private readonly BezierMap?[] _maps = new BezierMap?[2 * MapKinds];
    private readonly Renderer _renderer = gl.Renderer;

    private static ReadOnlySpan<byte> MapSizes => [4, 1, 3, 1, 2, 3, 4, 3, 4];

    public static int MapIndex(Gl name) => name switch
    {
        >= Gl.MAP1_COLOR_4 and <= Gl.MAP1_VERTEX_4 => (int)(name - Gl.MAP1_COLOR_4),
        >= Gl.MAP2_COLOR_4 and <= Gl.MAP2_VERTEX_4 => (int)(name - Gl.MAP2_COLOR_4) + MapKinds,
        _ => throw TraceFaults.NotAllowed(name),
    };

    public void Run(GlCall name, CallArguments call)
    {
        switch (name)
        {
            case GlCall.Map1f or GlCall.Map2f:
                DefineMap(name == GlCall.Map2f, call);
                break;
            case GlCall.MapGrid1f:
                gl.State.CurveGrid = ReadGrid(call, 0);
                break;
            case GlCall.MapGrid2f:
                gl.State.GridU = ReadGrid(call, 0);
                gl.State.GridV = ReadGrid(call, 3);
                break;
            case GlCall.EvalCoord1f when _renderer.IsInPrimitive && Shape(0) is { } curve:
                _renderer.Vertex(curve, call.Float(0));
                break;
            case GlCall.EvalCoord2f when _renderer.IsInPrimitive && Shape(MapKinds) is { } surface:
                _renderer.Vertex(surface, call.Float(0), call.Float(1));
                break;
            case GlCall.EvalMesh1 when Shape(0) is { } curve:
                TraceFaults.Require(call.Name(0) is Gl.POINT or Gl.LINE, "the mode must be GL_POINT or GL_LINE");
                var along = Part(gl.State.CurveGrid, call.Int(1), call.Int(2));
                RequireGridSize(along.Steps + 1);
                _renderer.DrawCurve(curve, along, asPoints: call.Name(0) == Gl.POINT);
                break;
            case GlCall.EvalMesh2 when Shape(MapKinds) is { } surface:
                var u = Part(gl.State.GridU, call.Int(1), call.Int(2));
                var v = Part(gl.State.GridV, call.Int(3), call.Int(4));
                RequireGridSize((u.Steps + 1L) * (v.Steps + 1));
                _renderer.DrawSurface(surface, u, v, GlTables.PolygonModes[call.Name(0)]);
                break;
        }
    }

    private static GridAxis ReadGrid(CallArguments call, int first)
    {
        TraceFaults.Require(call.Int(first) > 0, "a grid needs at least one step");
        return new GridAxis(call.Int(first), call.Float(first + 1), call.Float(first + 2));
    }

    private static GridAxis Part(GridAxis grid, int first, int last) =>
        new((int)Math.Clamp((long)last - first, -1, MaxGridVertices), grid.At(first), grid.At(last));

    private static void RequireGridSize(long vertices)
    {
        if (vertices > MaxGridVertices)
        {
            throw new ArgumentException($"the mesh has more than the limit of {MaxGridVertices} vertices");
        }
    }

    private void DefineMap(bool surface, CallArguments call)
    {
        int index = MapIndex(call.Name(0));
        TraceFaults.Require(surface == (index >= MapKinds), "the target does not suit the call");
        int size = MapSizes[index % MapKinds];
        int strideU = call.Int(3), orderU = call.Int(4);
        int strideV = surface ? call.Int(7) : size, orderV = surface ? call.Int(8) : 1;
        var from = new Vector2(call.Float(1), surface ? call.Float(5) : 0);
        var to = new Vector2(call.Float(2), surface ? call.Float(6) : 1);
        float[] values = call.List(surface ? 9 : 5);
        Arguments.RequireSize(orderU, orderV, BezierMap.MaxOrder, "a map's orders");
        TraceFaults.Require(strideU >= size && strideV >= size, "a stride is less than the size of a control point");
        TraceFaults.Require(from.X != to.X && from.Y != to.Y, "the domain is empty");
        TraceFaults.Require(
            (orderU - 1L) * strideU + (orderV - 1L) * strideV + size <= values.Length,
            "there are too few control points");

        var points = new Vector4[orderU * orderV];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = new FloatArray(values.AsSpan(i % orderU * strideU + i / orderU * strideV, size), size)[0];
        }

        _maps[index] = new BezierMap(points, orderV) { From = from, To = to };
    }

    private BezierShape? Shape(int first) => Highest(first + FirstVertexMap, 2, Vector4.UnitW) is { } position
        ? new BezierShape(position)
        {
            Color = Highest(first + ColorMap, 1, Vector4.One),
            Normal = Highest(first + NormalMap, 1, Vector4.UnitZ),
            TexCoord = Highest(first + FirstTexCoordMap, 4, Vector4.UnitW),
            AutoNormals = first > 0 && gl.State.IsOn(GlSwitches.AutoNormal),
        }
        : null;

    /// <summary>Of some maps for one attribute, the one with the most components that is switched on.</summary>
    private BezierMap? Highest(int first, int count, Vector4 initial)
    {
        int on = (gl.State.Maps >> first) & ((1 << count) - 1);
        if (on == 0)
        {
            return null;
        }

        ref var map = ref _maps[first + BitOperations.Log2((uint)on)];
        map ??= new BezierMap([initial]);
        return map;
    }
}
