using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Drops triangles that face away, lie outside the view, or fall between pixel centres.</summary>
internal static unsafe class CullStage
{
    [MethodImpl(Compile.Stage)]
    public static Faces Cull(ClusterWork* work)
    {
        var state = work->State;
        var pixels = work->FrontState;
        int keepFront = (state->Cull & Faces.Front) == 0 ? Wide.AllLanes : 0;
        int keepBack = (state->Cull & Faces.Back) == 0 ? Wide.AllLanes : 0;
        var clockwiseFront = Vector128.Create(state->FrontIsClockwise ? -1 : 0);
        int fronts = 0, backs = 0;
        ulong survivors = 0;
        Unpack(work);
        for (int i = 0; i < work->PrimitiveCount; i += Lanes.Count)
        {
            var corners = *(Ints*)(work->Primitives + i);
            var a = Group.Load(work->Snapped, work->CornerIndices + i);
            var b = Group.Load(work->Snapped, work->CornerIndices + Cluster.MaxPrimitives + i);
            var c = Group.Load(work->Snapped, work->CornerIndices + 2 * Cluster.MaxPrimitives + i);
            Ints ax = a.X.AsInt32(), bx = b.X.AsInt32(), cx = c.X.AsInt32();
            Ints ay = a.Y.AsInt32(), by = b.Y.AsInt32(), cy = c.Y.AsInt32();

            var area = AreaSign(bx - ax, by - ay, cx - ax, cy - ay);
            var clockwise = area >> 31;
            var back = clockwise ^ clockwiseFront;
            var left = Vector128.Max(PositionStage.First(ax, bx, cx), Vector128.Create(pixels->Left));
            var right = Vector128.Min(PositionStage.End(ax, bx, cx), Vector128.Create(pixels->Right));
            var bottom = Vector128.Max(PositionStage.First(ay, by, cy), Vector128.Create(pixels->Bottom));
            var top = Vector128.Min(PositionStage.End(ay, by, cy), Vector128.Create(pixels->Top));

            // From here on, a negative lane means yes.
            int covers = Wide.Bits((left - right) & (bottom - top) & (area | -area));

            var anyCode = (a.Z | b.Z | c.Z).AsInt32();
            var sharedCode = (a.Z & b.Z & c.Z).AsInt32() & Vector128.Create(~ClusterWork.OutsideGuardBand);
            var needsClipping = -anyCode >> 31;
            int present = ((1 << Math.Min(Lanes.Count, work->PrimitiveCount - i)) - 1) & ~Wide.Bits(-sharedCode);
            int clipped = Wide.Bits(needsClipping) & present;
            int isBack = Wide.Bits(back);
            int front = ((covers & present & ~isBack) | clipped) & keepFront;
            int behind = ((covers & present & isBack) | clipped) & keepBack;
            fronts |= front;
            backs |= behind;
            survivors = (i % 64 == 0 ? 0 : survivors) | (ulong)(uint)(front | behind) << i;
            work->Survivors[i / 64] = survivors;

            var swapped = Lanes.PickBytes(corners, 0x03020001).AsInt32();
            *(Ints*)(work->Corners + i) = Vector128.ConditionalSelect(clockwise, swapped, corners);
            *(Ints*)(work->Verdicts + i) = Vector128.ConditionalSelect(
                needsClipping,
                Vector128.Create(ClusterWork.NeedsClipping),
                bottom | ((top - Ints.One) << ClusterWork.RowBits) | (back & Vector128.Create(ClusterWork.IsBack)));
        }

        return (fronts != 0 ? Faces.Front : 0) | (backs != 0 ? Faces.Back : 0);
    }

    [MethodImpl(Compile.Inline)]
    private static void Unpack(ClusterWork* work)
    {
        var twiceByte = Vector128.Create(255 << 1);
        for (int i = 0; i < work->PrimitiveCount; i += Lanes.Count)
        {
            var corners = *(Ints*)(work->Primitives + i);
            *(Ints*)(work->CornerIndices + i) = corners << 1 & twiceByte;
            *(Ints*)(work->CornerIndices + Cluster.MaxPrimitives + i) = corners >> 7 & twiceByte;
            *(Ints*)(work->CornerIndices + 2 * Cluster.MaxPrimitives + i) = corners >> 15 & twiceByte;
        }
    }

    /// <summary>A number with exactly the sign of x1 * y2 - x2 * y1, whose products need 46 bits.</summary>
    [MethodImpl(Compile.Inline)]
    private static Ints AreaSign(Ints x1, Ints y1, Ints x2, Ints y2)
    {
        // Rounding never reverses two products, and where it makes them equal their difference fits in 32 bits.
        var rough = Vector128.ConvertToSingle(x1) * Vector128.ConvertToSingle(y2)
            - Vector128.ConvertToSingle(x2) * Vector128.ConvertToSingle(y1);
        return Vector128.ConditionalSelect(
            Vector128.Equals(rough, Floats.Zero).AsInt32(), x1 * y2 - x2 * y1, rough.AsInt32());
    }
}
