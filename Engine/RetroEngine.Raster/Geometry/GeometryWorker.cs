using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>One thread's share of the geometry stage: takes clusters to bin entries.</summary>
internal sealed unsafe class GeometryWorker : IDisposable
{
    private readonly Arena _scratch = new();
    private readonly VectorStages _stages;
    private readonly Strokes _strokes;
    private readonly ClusterWork* _work;
    private readonly Clipper* _clipper;

    public GeometryWorker(VectorStages stages)
    {
        _stages = stages;
        _strokes = new Strokes(Binner);
        _work = _scratch.AllocateAligned<ClusterWork>();
        _clipper = _scratch.AllocateAligned<Clipper>();
    }

    public ShapeBinner Binner { get; } = new();

    public void Begin(PixelState* states, MaterialPair* materials)
    {
        Binner.Memory.Reset();
        Binner.States = states;
        Binner.Triangles = Binner.Rectangles = 0;
        _work->Materials = materials;
        _work->Draw = null;
    }

    [MethodImpl(Compile.Stage)]
    public void Add(DrawCall* draw, in Cluster cluster, InputVertex* vertices, uint* primitives)
    {
        var work = _work;
        if (work->Draw != draw)
        {
            work->Enter(draw);
        }

        if (cluster.HasBounds && work->IsOutOfView(cluster))
        {
            return;
        }

        int size = Transform(cluster, vertices, primitives);
        if (cluster.Kind != PrimitiveKind.Triangles || !work->State->Fills)
        {
            Shade(Faces.Both, size);
            AddOneByOne(cluster.Kind);
            return;
        }

        work->FrontState = Binner.States + draw->PixelStates.Front;
        var faces = _stages.Cull(work);
        if (faces == Faces.None)
        {
            Binner.Memory.Return(work->Front);
            return;
        }

        Shade(faces, size);
        AddSurvivors();
    }

    /// <summary>Takes one point through the stage; returns false when it is clipped.</summary>
    public bool TryTransform(DrawCall* draw, InputVertex* vertex, out ScreenVertex result)
    {
        _work->Enter(draw);
        Shade(Faces.Front, Transform(new Cluster { VertexCount = 1 }, vertex, null));
        result = *(ScreenVertex*)_work->Front;
        var fromCenter = Vector4.Abs(result.Position - draw->State->WindowOffset).AsVector2();

        // A point that is meant to be on the viewport's edge may be rounded to just outside it.
        return _work->ClipCodeOf(0) == 0
            && Vector2.LessThanOrEqualAll(fromCenter, draw->State->WindowScale.AsVector2() + new Vector2(1e-3f));
    }

    public void Dispose()
    {
        Binner.Dispose();
        _scratch.Dispose();
    }

    [MethodImpl(Compile.Inline)]
    private int Transform(in Cluster cluster, InputVertex* vertices, uint* primitives)
    {
        var work = _work;
        int size = cluster.VertexCount * work->State->Stride;
        work->Vertices = vertices + cluster.FirstVertex;
        work->Primitives = primitives + cluster.FirstPrimitive;
        work->VertexCount = cluster.VertexCount;
        work->PrimitiveCount = cluster.PrimitiveCount;
        work->Front = work->Back = Binner.Memory.Allocate<byte>(size);
        _stages.Project(work);
        return size;
    }

    [MethodImpl(Compile.Inline)]
    private void Shade(Faces faces, int size)
    {
        var work = _work;
        if (!work->State->TwoSided || faces != Faces.Back)
        {
            _stages.Shade(work, back: false);
        }

        if (work->State->TwoSided && faces != Faces.Front)
        {
            work->Back = Binner.Memory.Allocate<byte>(size);
            Buffer.MemoryCopy(work->Front, work->Back, size, size);
            _stages.Shade(work, back: true);
        }
    }

    [MethodImpl(Compile.Stage)]
    private void AddSurvivors()
    {
        const int RowMask = (1 << ClusterWork.RowBits) - 1;
        var work = _work;
        var bins = Binner.Bins;
        int stride = work->State->Stride;
        var states = work->Draw->PixelStates;
        bool rectangles = work->FrontState->AllowsRectangles && work->Front == work->Back;
        int added = 0;
        for (int word = 0; word * 64 < work->PrimitiveCount; word++)
        {
            for (ulong left = work->Survivors[word]; left != 0; left &= left - 1)
            {
                int i = word * 64 + BitOperations.TrailingZeroCount(left);
                int verdict = work->Verdicts[i];
                if ((verdict & ClusterWork.NeedsClipping) != 0)
                {
                    AddPolygon(work->Primitives[i]);
                }
                else if (rectangles && ((left >> i) & 2) != 0 && RectangleFinder.TryAdd(work, i, Binner))
                {
                    // The next triangle survived too, and was the rectangle's other half.
                    left &= left - 1;
                }
                else
                {
                    // Arithmetic picks the side, because a branch on it could not be predicted.
                    int corners = work->Corners[i];
                    long back = -(verdict / ClusterWork.IsBack & 1);
                    int state = states.Front + ((states.Back - states.Front) & (int)back);
                    ulong code = BinEntry.Encode(
                        state, (byte)corners * stride, (byte)(corners >> 8) * stride, (byte)(corners >> 16) * stride);
                    byte* vertices = work->Front + ((work->Back - work->Front) & back);
                    bins.Add(vertices, code, verdict & RowMask, (verdict >> ClusterWork.RowBits) & RowMask);
                    added++;
                }
            }
        }

        Binner.Triangles += added;
    }

    [MethodImpl(Compile.Stage)]
    private void AddOneByOne(PrimitiveKind kind)
    {
        var work = _work;
        for (int i = 0; i < work->PrimitiveCount; i++)
        {
            uint primitive = work->Primitives[i];
            if (kind == PrimitiveKind.Triangles)
            {
                AddPolygon(primitive);
            }
            else if (kind == PrimitiveKind.Lines)
            {
                if (((PrimitiveFlags)(primitive >> 24) & PrimitiveFlags.ContinuesLine) == 0)
                {
                    _strokes.RestartStipple();
                }

                _clipper->Clip(work, work->Front, primitive, 2);
                if (_clipper->Count == 2)
                {
                    _strokes.AddLine(_clipper->Result[0].Vertex, _clipper->Result[1].Vertex, work->Draw);
                }
            }
            else if (work->ClipCodeOf((byte)primitive) == 0)
            {
                _strokes.AddPoint(*(ScreenVertex*)(work->Front + (byte)primitive * work->State->Stride), work->Draw);
            }
        }
    }

    /// <summary>Clips, culls and bins one triangle in any polygon mode.</summary>
    [MethodImpl(Compile.Stage)]
    private void AddPolygon(uint primitive)
    {
        var work = _work;
        var state = work->State;
        _clipper->Clip(work, work->Front, primitive, 3);
        var corners = _clipper->Result;
        long area = 0;
        for (int i = 2; i < _clipper->Count; i++)
        {
            area += ShapeBinner.Area(
                corners[0].Vertex.Position, corners[i - 1].Vertex.Position, corners[i].Vertex.Position);
        }

        // A polygon without area counts as a back face, whichever way fronts run.
        bool back = state->FrontIsClockwise ? area >= 0 : area <= 0;
        if (_clipper->Count == 0 || (state->Cull & (back ? Faces.Back : Faces.Front)) != 0)
        {
            return;
        }

        if (back && work->Back != work->Front)
        {
            _clipper->Clip(work, work->Back, primitive, 3);
        }

        var mode = back ? state->BackMode : state->FrontMode;
        if (mode != PolygonMode.Fill)
        {
            AddOutline(mode, primitive);
            return;
        }

        var kept = Binner.Memory.Allocate<ScreenVertex>(_clipper->Count);
        for (int i = 0; i < _clipper->Count; i++)
        {
            kept[i] = corners[i].Vertex;
        }

        var states = work->Draw->PixelStates;
        Binner.AddOwnPolygon(kept, _clipper->Count, back ? states.Back : states.Front);
    }

    [MethodImpl(Compile.Stage)]
    private void AddOutline(PolygonMode mode, uint primitive)
    {
        var corners = _clipper->Result;
        int count = _clipper->Count;
        var offset = _work->State->Offset;
        if (mode == PolygonMode.Line ? offset.Line : offset.Point)
        {
            var origin = corners[0].Vertex.Position;
            var normal = PortableMath.Cross(
                (corners[1].Vertex.Position - origin).AsVector3(), (corners[2].Vertex.Position - origin).AsVector3());
            float slope = normal.Z == 0 ? 0 : MathF.Max(MathF.Abs(normal.X), MathF.Abs(normal.Y)) / MathF.Abs(normal.Z);
            for (int i = 0; i < count; i++)
            {
                corners[i].Vertex.Position.Z +=
                    slope * offset.Factor + offset.Units * PixelState.OffsetUnit / Framebuffer.MaxDepth;
            }
        }

        if (((PrimitiveFlags)(primitive >> 24) & PrimitiveFlags.InnerCA) == 0)
        {
            _strokes.RestartStipple();
        }

        // Starting with the edge into the first corner keeps a stipple running round a polygon that was cut up.
        for (int i = 0, previous = count - 1; i < count; previous = i++)
        {
            if (!corners[previous].StartsOuterEdge)
            {
                continue;
            }

            if (mode == PolygonMode.Line)
            {
                _strokes.AddLine(corners[previous].Vertex, corners[i].Vertex, _work->Draw);
            }
            else
            {
                _strokes.AddPoint(corners[previous].Vertex, _work->Draw);
            }
        }
    }
}
