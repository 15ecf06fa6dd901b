using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Cuts a triangle or a line by the near and far planes, the guard band and the user's planes.</summary>
internal unsafe struct Clipper
{
    private const int ViewPlanes = 6;
    private const int MaxCorners = 3 + ViewPlanes + Renderer.MaxClipPlanes;

    private Corners _first;
    private Corners _second;

    /// <summary>The vertices that are left, in window coordinates.</summary>
    public Corner* Result;
    public int Count;

    /// <summary>Clips the primitive with the given corners; nothing is left of one that is not finite.</summary>
    [MethodImpl(Compile.Stage)]
    public void Clip(ClusterWork* work, byte* vertices, uint primitive, int corners)
    {
        var state = work->State;
        Result = (Corner*)Unsafe.AsPointer(ref _first);
        Count = corners;
        int codes = 0;
        for (int i = 0; i < corners; i++)
        {
            int index = (byte)(primitive >> (8 * i));
            codes |= work->ClipCodeOf(index);
            Load(work, vertices, index, Result + i);
            Result[i].StartsOuterEdge = ((primitive >> 24) & ((uint)PrimitiveFlags.InnerAB << i)) == 0;
            if (!Vector4.AllWhereAllBitsSet(Vector4.IsFinite(Result[i].Vertex.Position)))
            {
                Count = 0;
                return;
            }
        }

        ShareFlatColor(state, corners);
        for (int i = 0; i < state->PlaneCount; i++)
        {
            if ((codes & (ClusterWork.OutsideFirstPlane << i)) != 0)
            {
                Cut(work->Planes[i], inObjectSpace: true, state->Stride, corners);
            }
        }

        if (codes != 0)
        {
            CutByView(state, corners);
        }

        Project(state);
    }

    /// <summary>The same arithmetic as the vector stage, so that a clipped neighbour meets an unclipped one.</summary>
    [MethodImpl(Compile.Inline)]
    private static Vector4 ToWindow(VertexState* state, Vector4 clip)
    {
        float inverseW = 1 / clip.W;
        var window = clip * inverseW * state->WindowScale + state->WindowOffset;
        if (state->Snap != 0)
        {
            window.X = MathF.Round(window.X / state->Snap) * state->Snap;
            window.Y = MathF.Round(window.Y / state->Snap) * state->Snap;
        }

        return window with { W = inverseW };
    }

    [MethodImpl(Compile.Inline)]
    private static void Load(ClusterWork* work, byte* vertices, int index, Corner* corner)
    {
        corner->Vertex = *(ScreenVertex*)(vertices + index * work->State->Stride);
        corner->Object = work->Vertices[index].Position;
        corner->Vertex.Position = PortableMath.Transform(corner->Object, work->ModelViewProjection);
    }

    private readonly void ShareFlatColor(VertexState* state, int corners)
    {
        for (int i = 0; state->Flat && i < corners - 1; i++)
        {
            Result[i].Vertex.Color = Result[corners - 1].Vertex.Color;
            Result[i].Vertex.Specular = Result[corners - 1].Vertex.Specular;
        }
    }

    [MethodImpl(Compile.Stage)]
    private void CutByView(VertexState* state, int corners)
    {
        // A little inside the guard band, so that rounding and wide lines stay within it.
        const float Reach = Subpixel.GuardBand - 1000;
        var scale = state->WindowScale;
        var offset = state->WindowOffset;
        Cut(new Vector4(0, 0, 1, 1), inObjectSpace: false, state->Stride, corners);
        Cut(new Vector4(0, 0, -1, 1), inObjectSpace: false, state->Stride, corners);
        bool inside = true;
        for (int i = 0; i < Count; i++)
        {
            var position = Result[i].Vertex.Position;
            inside &= position.W > 0 && Subpixel.IsInGuardBand(ToWindow(state, position));
        }

        if (!inside)
        {
            Cut(new Vector4(scale.X, 0, 0, Reach + offset.X), inObjectSpace: false, state->Stride, corners);
            Cut(new Vector4(-scale.X, 0, 0, Reach - offset.X), inObjectSpace: false, state->Stride, corners);
            Cut(new Vector4(0, scale.Y, 0, Reach + offset.Y), inObjectSpace: false, state->Stride, corners);
            Cut(new Vector4(0, -scale.Y, 0, Reach - offset.Y), inObjectSpace: false, state->Stride, corners);
        }
    }

    [MethodImpl(Compile.Stage)]
    private void Cut(Vector4 plane, bool inObjectSpace, int stride, int corners)
    {
        bool anyOutside = false;
        for (int i = 0; i < Count; i++)
        {
            Result[i].Distance = PortableMath.Dot(inObjectSpace ? Result[i].Object : Result[i].Vertex.Position, plane);
            anyOutside |= !(Result[i].Distance >= 0);
        }

        if (!anyOutside)
        {
            return;
        }

        var kept = (Corner*)Unsafe.AsPointer(ref Result == Unsafe.AsPointer(ref _first) ? ref _second : ref _first);
        int count = 0;
        for (int i = 0; i < Count && count < MaxCorners; i++)
        {
            var from = Result + i;
            var to = Result + (i + 1 == Count ? 0 : i + 1);
            bool startsInside = from->Distance >= 0;
            bool endsInside = to->Distance >= 0;
            if (startsInside)
            {
                kept[count++] = *from;
            }

            // A line has no edge back to its start.
            if (startsInside != endsInside && (corners == 3 || i == 0))
            {
                // Always from the inside out, so that both triangles of an edge get the same point.
                kept[count].Cross(startsInside ? from : to, startsInside ? to : from, stride);
                kept[count++].StartsOuterEdge = startsInside ? inObjectSpace : from->StartsOuterEdge;
            }
        }

        Result = kept;
        Count = count < corners ? 0 : Math.Min(count, MaxCorners);
    }

    [MethodImpl(Compile.Inline)]
    private void Project(VertexState* state)
    {
        for (int i = 0; i < Count; i++)
        {
            ref var position = ref Result[i].Vertex.Position;
            position = ToWindow(state, position);
            if (!(position.W > 0 && Subpixel.IsInGuardBand(position)))
            {
                Count = 0;
            }
        }
    }

    internal struct Corner
    {
        public ScreenVertex Vertex;
        public Vector4 Object;
        public float Distance;
        public bool StartsOuterEdge;

        [MethodImpl(Compile.Inline)]
        public void Cross(Corner* inside, Corner* outside, int stride)
        {
            float amount = inside->Distance / (inside->Distance - outside->Distance);
            Object = inside->Object + (outside->Object - inside->Object) * amount;
            Vertex.Position = inside->Vertex.Position + (outside->Vertex.Position - inside->Vertex.Position) * amount;
            Vertex.Blend(inside->Vertex, outside->Vertex, amount, stride);
        }
    }

    [InlineArray(MaxCorners + 1)]
    private struct Corners
    {
        private Corner _first;
    }
}
