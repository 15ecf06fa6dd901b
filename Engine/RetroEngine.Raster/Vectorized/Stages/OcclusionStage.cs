using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Skips the parts of triangles that are certainly behind what a band already holds.</summary>
internal static unsafe class OcclusionStage
{
    /// <summary>Counts blocks that failed the depth test, and measures the band when they add up to its area.</summary>
    [MethodImpl(Compile.Inline)]
    public static void NoteHidden(PaintWork* work, int blocks)
    {
        work->Occlusion.HiddenPixels += blocks * Lanes.Count;
        if (work->Occlusion.HiddenPixels > work->Stride * (work->BandTop - work->BandBottom))
        {
            Measure(work);
        }
    }

    /// <summary>Narrows the columns of each triangle of a packet to those in which it may show.</summary>
    [MethodImpl(Compile.Stage)]
    public static void Trim(PaintWork* work)
    {
        var steps = Floats.Indices * Occlusion.ColumnWidth;
        for (uint large = FindLarge(work); large != 0; large &= large - 1)
        {
            float* column = work->Setup + BitOperations.TrailingZeroCount(large);
            int* whole = (int*)column;
            int left = whole[Packet.Left], right = whole[Packet.Right];
            int first = left >> Occlusion.ColumnShift;
            int end = (right + Occlusion.ColumnWidth - 1) >> Occlusion.ColumnShift;

            // Rounding keeps order, so the depth test's own sum at the nearest corner is the least that it can give.
            int x = column[Packet.Depth + Packet.Size] < 0 ? Occlusion.ColumnWidth - 1 : 0;
            int y = column[Packet.Depth + 2 * Packet.Size] < 0 ? whole[Packet.Top] - 1 : whole[Packet.Bottom];
            var row = Vector128.Create((float)(y - whole[Packet.OriginY]));
            int shownFirst = end, shownLast = -1;
            for (int i = first; i < end; i += Lanes.Count)
            {
                var xs = steps + Vector128.Create((float)(i * Occlusion.ColumnWidth + x - whole[Packet.OriginX]));
                var nearest = Wide.Plane(column + Packet.Depth, xs, row);
                int hidden = Wide.Bits(
                    Vector128.GreaterThan(nearest, *(Floats*)(work->Occlusion.Limits + i)).AsInt32());
                uint shown = (uint)(~hidden & ((1 << Math.Min(Lanes.Count, end - i)) - 1));
                shownFirst = Math.Min(shownFirst, shown == 0 ? end : i + BitOperations.TrailingZeroCount(shown));
                shownLast = shown == 0 ? shownLast : i + BitOperations.Log2(shown);
            }

            whole[Packet.Left] = Math.Max(left, shownFirst << Occlusion.ColumnShift);
            whole[Packet.Right] = Math.Min(right, (shownLast + 1) << Occlusion.ColumnShift);
        }
    }

    /// <summary>A bit for each triangle whose box costs more to paint than to test.</summary>
    [MethodImpl(Compile.Inline)]
    private static uint FindLarge(PaintWork* work)
    {
        const int MinPixels = 96;
        uint large = 0;
        for (int i = 0; i < work->TriangleCount; i += Lanes.Count)
        {
            float* column = work->Setup + i;
            var pixels =
                (*(Ints*)(column + Packet.Right) - *(Ints*)(column + Packet.Left) + Vector128.Create(Wide.BlockWidth))
                * (*(Ints*)(column + Packet.Top) - *(Ints*)(column + Packet.Bottom));
            large |= (uint)Wide.Bits(Vector128.Create(MinPixels) - pixels) << i;
        }

        return large & (uint.MaxValue >> (Packet.Size - work->TriangleCount));
    }

    [MethodImpl(Compile.Stage)]
    private static void Measure(PaintWork* work)
    {
        work->Occlusion.HiddenPixels = 0;
        work->Occlusion.IsKnown = true;
        nint stride = work->Stride;
        int* farthest = (int*)work->Taps;
        const int Step = Lanes.Count > Occlusion.ColumnWidth ? Lanes.Count : Occlusion.ColumnWidth;
        for (int x = 0; x < stride; x += Step)
        {
            for (int part = 0; part < Step; part += Lanes.Count)
            {
                var most = Ints.Zero;
                uint* end = work->DepthStencil + work->BandTop * stride;
                uint* first = work->DepthStencil + work->BandBottom * stride + x + part;
                for (uint* pixels = first; pixels < end; pixels += stride)
                {
                    most = Vector128.Max(most, *(Ints*)pixels & Vector128.Create(Framebuffer.MaxDepth));
                }

                *(Ints*)(farthest + part) = most;
            }

            for (int part = 0; part < Step; part += Occlusion.ColumnWidth)
            {
                int most = 0;
                for (int i = 0; i < Occlusion.ColumnWidth; i++)
                {
                    most = Math.Max(most, farthest[part + i]);
                }

                // One more allows for rounding; and nothing is behind the far plane, because depths are clamped.
                work->Occlusion.Limits[(x + part) >> Occlusion.ColumnShift] =
                    most == Framebuffer.MaxDepth ? float.PositiveInfinity : most + 1;
            }
        }
    }
}
