using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Doubles = System.Runtime.Intrinsics.Vector128<double>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Covers a triangle of any size by the span of each of its rows.</summary>
internal static unsafe class SpanStage
{
    private static Ints UpperRow
    {
        [MethodImpl(Compile.Inline)]
        get => Vector128.GreaterThanOrEqual(Ints.Indices, Vector128.Create(Wide.BlockWidth));
    }

    [MethodImpl(Compile.Stage)]
    public static void Add(PaintWork* work, int triangle)
    {
        int* column = (int*)work->Setup + triangle;
        int bottom = column[Packet.Bottom], top = column[Packet.Top];
        int firstRow = bottom & ~1;
        FindSpans(work, column, firstRow, top - firstRow);

        // A pair of rows may reach one row past either end.
        work->SpanEnd[0] = bottom > firstRow ? 0 : work->SpanEnd[0];
        work->SpanEnd[top - firstRow] = work->SpanStart[top - firstRow] = 0;
        int row = 0, x = 0;
        while (!TryList(work, triangle, firstRow, top - firstRow, ref row, ref x))
        {
            FragmentStages.Flush(work);
        }
    }

    /// <summary>
    /// Lists blocks from a row and a column on; returns false, having moved those on, if the list fills.
    /// </summary>
    [MethodImpl(Compile.Stage)]
    private static bool TryList(
        PaintWork* work, int triangle, int firstRow, int rows, ref int resumeRow, ref int resumeX)
    {
        int* column = (int*)work->Setup + triangle;
        var blocks = (Block*)work->BlockStorage;
        var block = blocks + work->BlockCount;
        var laneX = Ints.Indices & Vector128.Create(Wide.BlockWidth - 1);
        for (int row = resumeRow, from = resumeX; row < rows; row += 2, from = 0)
        {
            int lowerStart = ToInt(work->SpanStart[row]), lowerEnd = ToInt(work->SpanEnd[row]);
            int upperStart = ToInt(work->SpanStart[row + 1]), upperEnd = ToInt(work->SpanEnd[row + 1]);

            // All ones for a row that has pixels. An empty row gets a start that is far to the right, and an end of 0.
            int lower = (lowerStart - lowerEnd) >> 31, upper = (upperStart - upperEnd) >> 31;
            int start = Math.Min(lowerStart | (~lower >>> 2), upperStart | (~upper >>> 2));
            int x = Math.Max(from, start & -Wide.BlockWidth);
            int end = Math.Max(lowerEnd & lower, upperEnd & upper);
            int stop = Math.Min(end, x + (int)(blocks + PaintWork.MaxBlocks - block) * Wide.BlockWidth);
            var starts = ByRow(lowerStart, upperStart) - laneX;
            var ends = ByRow(lowerEnd, upperEnd) - laneX;
            var columns = Vector128.Create(x);
            float fromOriginX = x - column[Packet.OriginX];
            float fromOriginY = firstRow + row - column[Packet.OriginY];
            int offset = (firstRow + row) * work->Stride;
            for (; x < stop; x += Wide.BlockWidth, fromOriginX += Wide.BlockWidth)
            {
                int mask = Wide.Bits(Vector128.AndNot(columns - ends, columns - starts));
                block->Offset = offset + x;
                block->Word = mask | triangle << 16;
                block->X = fromOriginX;
                block->Y = fromOriginY;
                block += mask != 0 ? 1 : 0;
                columns += Vector128.Create(Wide.BlockWidth);
            }

            if (x < end)
            {
                resumeRow = row;
                resumeX = x;
                work->BlockCount = (int)(block - blocks);
                return false;
            }
        }

        work->BlockCount = (int)(block - blocks);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private static Ints ByRow(int lower, int upper) =>
        Vector128.ConditionalSelect(UpperRow, Vector128.Create(upper), Vector128.Create(lower));

    [MethodImpl(Compile.Inline)]
    private static int ToInt(double whole) => double.ConvertToIntegerNative<int>(whole);

    /// <summary>Finds where each row enters and leaves a triangle. Doubles hold every product exactly.</summary>
    [MethodImpl(Compile.Stage)]
    private static void FindSpans(PaintWork* work, int* column, int firstRow, int rows)
    {
        var left = Vector128.Create((double)column[Packet.Left]);
        var right = Vector128.Create((double)column[Packet.Right]);
        for (int row = 0; row < rows; row += Doubles.Count)
        {
            *(Doubles*)(work->SpanStart + row) = left;
            *(Doubles*)(work->SpanEnd + row) = right;
        }

        int* snapped = column + Packet.Snapped;
        int fromX = snapped[4 * Packet.Size], fromY = snapped[5 * Packet.Size];
        for (int corner = 0; corner < 3; corner++, snapped += 2 * Packet.Size)
        {
            // An edge that runs down is a left one; the box already stands for a level one.
            double rise = snapped[Packet.Size] - fromY, run = *snapped - fromX;
            double* spans = rise < 0 ? work->SpanStart : work->SpanEnd;

            // The half moves each quotient off the whole numbers by far more than the reciprocal's rounding.
            double scale = 1 / (rise * Subpixel.One);
            var crossing = Doubles.Indices * (run * Subpixel.One)
                + Vector128.Create((firstRow * Subpixel.One - fromY) * run + fromX * rise - double.CopySign(0.5, rise));
            for (int row = 0; row < rows && rise != 0; row += Doubles.Count)
            {
                var x = Vector128.MinNative(Vector128.MaxNative(Vector128.Ceiling(crossing * scale), left), right);
                var known = *(Doubles*)(spans + row);
                *(Doubles*)(spans + row) = rise < 0 ? Vector128.MaxNative(known, x) : Vector128.MinNative(known, x);
                crossing += Vector128.Create(run * (Subpixel.One * Doubles.Count));
            }

            fromX = *snapped;
            fromY = snapped[Packet.Size];
        }
    }
}
