using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Doubles = System.Runtime.Intrinsics.Vector128<double>;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Turns a packet of triangles into blocks of covered pixels, in order, and hands them on in batches.</summary>
internal static unsafe class CoverageStage
{
    [MethodImpl(Compile.Stage)]
    public static void Paint(PaintWork* work)
    {
        SetupStage.SetUpShapes(work);
        work->BlockCount = 0;
        for (int triangle = 0; triangle < work->TriangleCount;)
        {
            if (((int*)work->Setup)[Packet.Columns + triangle] == 0)
            {
                AddLarge(work, triangle++);
                continue;
            }

            int candidates = ListBoxes(work, ref triangle);
            if (work->BlockCount + candidates > PaintWork.MaxBlocks)
            {
                FragmentStages.Flush(work);
            }

            TestEdges(work, candidates);
        }

        FragmentStages.Flush(work);
    }

    /// <summary>Lists every block in the boxes of a run of small triangles, without a branch for each block.</summary>
    [MethodImpl(Compile.Stage)]
    private static int ListBoxes(PaintWork* work, ref int triangle)
    {
        nint count = 0;
        nint i = triangle;
        for (; i < work->TriangleCount && count <= PaintWork.MaxBlocks - PaintWork.MaxBoxBlocks; i++)
        {
            float* column = work->Setup + i;
            nint columns = ((int*)column)[Packet.Columns];
            if (columns == 0)
            {
                break;
            }

            nint box = (columns - 1) * PaintWork.MaxBoxBlocks;
            nint end = count + ((int*)column)[Packet.Blocks];
            do
            {
                *(Floats*)(work->CandidateX + count) = *(Floats*)(work->BoxX + box) + Vector128.Create(column[Packet.FirstX]);
                *(Floats*)(work->CandidateY + count) = *(Floats*)(work->BoxY + box) + Vector128.Create(column[Packet.FirstY]);
                *(Ints*)(work->CandidateOffset + count) =
                    *(Ints*)(work->BoxOffset + box) + Vector128.Create(((int*)column)[Packet.FirstOffset]);
                *(Ints*)(work->CandidateTriangle + count) = Vector128.Create((int)i);
                box += Lanes.Count;
                count += Lanes.Count;
            }
            while (count < end);
            count = end;
        }

        triangle = (int)i;
        return (int)count;
    }

    [MethodImpl(Compile.Stage)]
    private static void TestEdges(PaintWork* work, nint candidates)
    {
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var block = (Block*)work->BlockStorage + work->BlockCount;
        for (nint i = 0; i < candidates; i++)
        {
            int triangle = work->CandidateTriangle[i];
            float* column = work->Setup + triangle;
            var x = Vector128.Create(work->CandidateX[i]) + laneX;
            var y = Vector128.Create(work->CandidateY[i]) + laneY;
            var outside = Wide.Plane(column + Packet.Edge0, x, y) | Wide.Plane(column + Packet.Edge1, x, y)
                | Wide.Plane(column + Packet.Edge2, x, y);
            int mask = Wide.Bits(outside.AsInt32()) ^ Wide.AllLanes;
            block->Offset = work->CandidateOffset[i];
            *(int*)&block->Mask = mask | triangle << 16;
            *(int*)&block->X = ((int*)work->CandidateX)[i];
            *(int*)&block->Y = ((int*)work->CandidateY)[i];
            block += mask != 0 ? 1 : 0;
        }

        work->BlockCount = (int)(block - (Block*)work->BlockStorage);
    }

    /// <summary>Covers a triangle of any size by the span of each of its rows.</summary>
    [MethodImpl(Compile.Stage)]
    private static void AddLarge(PaintWork* work, int triangle)
    {
        int* column = (int*)work->Setup + triangle;
        int bottom = Math.Max(column[Packet.OriginY], work->BandBottom);
        int top = Math.Min(column[Packet.EndY], work->BandTop);
        int firstRow = bottom & ~1;
        FindSpans(work, triangle, firstRow, top - firstRow);

        // A pair of rows may reach one row past either end.
        work->SpanEnd[0] = bottom > firstRow ? 0 : work->SpanEnd[0];
        work->SpanEnd[top - firstRow] = work->SpanStart[top - firstRow] = 0;
        for (int y = firstRow; y < top; y += 2)
        {
            int lowerStart = ToInt(work->SpanStart[y - firstRow]), lowerEnd = ToInt(work->SpanEnd[y - firstRow]);
            int upperStart = ToInt(work->SpanStart[y - firstRow + 1]), upperEnd = ToInt(work->SpanEnd[y - firstRow + 1]);
            bool lower = lowerStart < lowerEnd, upper = upperStart < upperEnd;
            int start = Math.Min(lower ? lowerStart : int.MaxValue, upper ? upperStart : int.MaxValue);
            int end = Math.Max(lower ? lowerEnd : 0, upper ? upperEnd : 0);
            var starts = Vector128.ConditionalSelect(UpperRow, Vector128.Create(upperStart), Vector128.Create(lowerStart));
            var ends = Vector128.ConditionalSelect(UpperRow, Vector128.Create(upperEnd), Vector128.Create(lowerEnd));
            for (int x = start & -Wide.BlockWidth; x < end;)
            {
                if (work->BlockCount == PaintWork.MaxBlocks)
                {
                    FragmentStages.Flush(work);
                }

                int stop = Math.Min(end, x + (PaintWork.MaxBlocks - work->BlockCount) * Wide.BlockWidth);
                x = AddRun(work, triangle, x, stop, y, starts, ends);
            }
        }
    }

    private static Ints UpperRow
    {
        [MethodImpl(Compile.Inline)]
        get => Vector128.GreaterThanOrEqual(Ints.Indices, Vector128.Create(Wide.BlockWidth));
    }

    [MethodImpl(Compile.Inline)]
    private static int ToInt(double whole) => double.ConvertToIntegerNative<int>(whole);

    [MethodImpl(Compile.Inline)]
    private static int AddRun(PaintWork* work, int triangle, int x, int stop, int y, Ints starts, Ints ends)
    {
        int* column = (int*)work->Setup + triangle;
        var block = (Block*)work->BlockStorage + work->BlockCount;
        var columns = (Ints.Indices & Vector128.Create(Wide.BlockWidth - 1)) + Vector128.Create(x);
        float fromOriginX = x - column[Packet.OriginX];
        float fromOriginY = y - column[Packet.OriginY];
        int row = y * work->Stride;
        for (; x < stop; x += Wide.BlockWidth, fromOriginX += Wide.BlockWidth)
        {
            int mask = Wide.Bits(Vector128.AndNot(columns - ends, columns - starts));
            block->Offset = row + x;
            *(int*)&block->Mask = mask | triangle << 16;
            block->X = fromOriginX;
            block->Y = fromOriginY;
            block += mask != 0 ? 1 : 0;
            columns += Vector128.Create(Wide.BlockWidth);
        }

        work->BlockCount = (int)(block - (Block*)work->BlockStorage);
        return x;
    }

    /// <summary>Finds where each row enters and leaves a triangle. Doubles hold every product exactly.</summary>
    [MethodImpl(Compile.Stage)]
    private static void FindSpans(PaintWork* work, int triangle, int firstRow, int rows)
    {
        int* column = (int*)work->Setup + triangle;
        var left = Vector128.Create((double)column[Packet.OriginX]);
        var right = Vector128.Create((double)column[Packet.EndX]);
        for (int row = 0; row < rows; row += Doubles.Count)
        {
            *(Doubles*)(work->SpanStart + row) = left;
            *(Doubles*)(work->SpanEnd + row) = right;
        }

        float* last = (float*)work->Corners[triangle + 2 * Packet.Size];
        int fromX = Subpixel.Snap(last[0]), fromY = Subpixel.Snap(last[1]);
        for (int corner = 0; corner < 3; corner++)
        {
            float* next = (float*)work->Corners[triangle + corner * Packet.Size];
            int toX = Subpixel.Snap(next[0]), toY = Subpixel.Snap(next[1]);

            // An edge that runs down is a left one; the box already stands for a level one.
            double rise = toY - fromY, run = toX - fromX;
            double* spans = rise < 0 ? work->SpanStart : work->SpanEnd;
            for (int row = 0; row < rows && rise != 0; row += Doubles.Count)
            {
                var y = Doubles.Indices * Subpixel.One + Vector128.Create((double)((firstRow + row) * Subpixel.One - fromY));
                var x = Vector128.Ceiling((y * run + Vector128.Create(fromX * rise)) / (rise * Subpixel.One));
                x = Vector128.MinNative(Vector128.MaxNative(x, left), right);
                var known = *(Doubles*)(spans + row);
                *(Doubles*)(spans + row) = rise < 0 ? Vector128.MaxNative(known, x) : Vector128.MinNative(known, x);
            }

            (fromX, fromY) = (toX, toY);
        }
    }
}
