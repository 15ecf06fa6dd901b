using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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
            if (((int*)work->Setup)[Packet.Box + triangle] < 0)
            {
                SpanStage.Add(work, triangle++);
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

    /// <summary>Lists every block in the boxes of a run of narrow triangles, without a branch for each block.</summary>
    [MethodImpl(Compile.Stage)]
    private static int ListBoxes(PaintWork* work, ref int triangle)
    {
        int* next = work->Candidates;
        int* limit = next + (PaintWork.MaxBlocks - PaintWork.MaxBoxBlocks);
        int i = triangle;
        for (int* column = (int*)work->Setup + i; i < work->TriangleCount && next <= limit && column[Packet.Box] >= 0; i++, column++)
        {
            var candidates = Ints.Indices + Vector128.Create(column[Packet.Box] | i << 16);
            int* end = next + column[Packet.Blocks];
            do
            {
                *(Ints*)next = candidates;
                candidates += Vector128.Create(Lanes.Count);
                next += Lanes.Count;
            }
            while (next < end);
            next = end;
        }

        triangle = i;
        return (int)(next - work->Candidates);
    }

    [MethodImpl(Compile.Stage)]
    private static void TestEdges(PaintWork* work, nint count)
    {
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var block = (Block*)work->BlockStorage + work->BlockCount;
        for (ushort* candidate = (ushort*)work->Candidates, end = candidate + 2 * count; candidate < end; candidate += 2)
        {
            var box = (Block*)work->BoxStorage + candidate[0];
            float* column = work->Setup + candidate[1];
            var x = Vector128.Create(box->X) + laneX;
            var y = Vector128.Create(box->Y) + laneY;
            var outside = Wide.Plane(column + Packet.Edge0, x, y) | Wide.Plane(column + Packet.Edge1, x, y)
                | Wide.Plane(column + Packet.Edge2, x, y);
            int mask = Wide.Bits(outside.AsInt32()) ^ Wide.AllLanes;
            block->Offset = box->Offset + ((int*)column)[Packet.FirstOffset];
            block->Word = mask | candidate[1] << 16;
            block->X = box->X + column[Packet.FirstX];
            block->Y = box->Y + column[Packet.FirstY];
            block += mask != 0 ? 1 : 0;
        }

        work->BlockCount = (int)(block - (Block*)work->BlockStorage);
    }
}
