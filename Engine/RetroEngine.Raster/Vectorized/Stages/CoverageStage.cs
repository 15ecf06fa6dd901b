using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>
/// Turns a packet of triangles into blocks of covered pixels, in order, and hands them on in batches.
/// </summary>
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

    /// <summary>Lists the blocks in the boxes of a run of narrow triangles that no edge rules out whole.</summary>
    [MethodImpl(Compile.Stage)]
    private static int ListBoxes(PaintWork* work, ref int triangle)
    {
        int* next = work->Candidates;
        int* limit = next + (PaintWork.MaxBlocks - PaintWork.MaxBoxBlocks);
        int i = triangle;
        int* column = (int*)work->Setup + i;
        for (; i < work->TriangleCount && next <= limit && column[Packet.Box] >= 0; i++, column++)
        {
            nint box = column[Packet.Box];
            int left = column[Packet.Blocks];
            do
            {
                Floats x = *(Floats*)(work->BoxX + box), y = *(Floats*)(work->BoxY + box);
                var outside =
                    Best((float*)column, 0, x, y) | Best((float*)column, 1, x, y) | Best((float*)column, 2, x, y);
                var kept = Vector128.AndNot(Ints.Indices - Vector128.Create(left), outside.AsInt32());
                next = Lanes.AppendWhereNegative(next, Ints.Indices + Vector128.Create((int)box | i << 16), kept);
                box += Lanes.Count;
                left -= Lanes.Count;
            }
            while (left > 0);
        }

        triangle = i;
        return (int)(next - work->Candidates);
    }

    /// <summary>An edge function at the pixel of each block where it is greatest.</summary>
    [MethodImpl(Compile.Inline)]
    private static Floats Best(float* column, int edge, Floats x, Floats y) =>
        x * Vector128.Create(column[Packet.Edge0 + edge * Packet.Next + Packet.Size])
        + y * Vector128.Create(column[Packet.Edge0 + edge * Packet.Next + 2 * Packet.Size])
        + Vector128.Create(column[Packet.BestEdges + edge * Packet.Size]);

    [MethodImpl(Compile.Stage)]
    private static void TestEdges(PaintWork* work, nint count)
    {
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var block = (Block*)work->BlockStorage + work->BlockCount;
        ushort* candidate = (ushort*)work->Candidates;
        for (ushort* end = candidate + 2 * count; candidate < end; candidate += 2)
        {
            nint box = candidate[0];
            float* column = work->Setup + candidate[1];
            var x = Vector128.Create(work->BoxX[box]) + laneX;
            var y = Vector128.Create(work->BoxY[box]) + laneY;
            var outside = Wide.Plane(column + Packet.Edge0, x, y) | Wide.Plane(column + Packet.Edge1, x, y)
                | Wide.Plane(column + Packet.Edge2, x, y);
            int mask = Wide.Bits(outside.AsInt32()) ^ Wide.AllLanes;
            block->Offset = work->BoxOffset[box] + ((int*)column)[Packet.FirstOffset];
            block->Word = mask | candidate[1] << 16;
            block->X = work->BoxX[box] + column[Packet.FirstX];
            block->Y = work->BoxY[box] + column[Packet.FirstY];
            block += mask != 0 ? 1 : 0;
        }

        work->BlockCount = (int)(block - (Block*)work->BlockStorage);
    }
}
