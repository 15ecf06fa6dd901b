using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Finds the blocks of a band that triangles may touch, and the edge functions that test them.</summary>
internal static unsafe class EdgeStage
{
    /// <summary>
    /// Edge functions are exact in floats while heights times a box's width, and the reverse, stay under this.
    /// </summary>
    private const int ExactArea = (1 << 24) / Subpixel.One;

    [MethodImpl(Compile.Stage)]
    public static void SetUpBox(PaintWork* work, float* column, Group* corners)
    {
        var state = work->State;
        Ints ax = PositionStage.Snap(corners[0].X), ay = PositionStage.Snap(corners[0].Y);
        Ints bx = PositionStage.Snap(corners[1].X), by = PositionStage.Snap(corners[1].Y);
        Ints cx = PositionStage.Snap(corners[2].X), cy = PositionStage.Snap(corners[2].Y);
        Snapped(column, 0) = ax;
        Snapped(column, 1) = ay;
        Snapped(column, 2) = bx;
        Snapped(column, 3) = by;
        Snapped(column, 4) = cx;
        Snapped(column, 5) = cy;

        Ints left = PositionStage.First(ax, bx, cx), right = PositionStage.End(ax, bx, cx);
        Ints bottom = PositionStage.First(ay, by, cy), top = PositionStage.End(ay, by, cy);
        var firstX = Vector128.Max(left, Vector128.Create(state->Left));
        var firstY = Vector128.Max(bottom, Vector128.Create(state->Bottom));
        var endX = Vector128.Min(right, Vector128.Create(state->Right));
        var endY = Vector128.Min(top, Vector128.Create(state->Top));
        *(Ints*)(column + Packet.OriginX) = Vector128.Max(left, Ints.Zero);
        *(Ints*)(column + Packet.OriginY) = Vector128.Max(bottom, Ints.Zero);
        *(Ints*)(column + Packet.Left) = firstX;
        *(Ints*)(column + Packet.Right) = endX;
        *(Ints*)(column + Packet.Bottom) = Vector128.Max(firstY, Vector128.Create(work->BandBottom));
        *(Ints*)(column + Packet.Top) = Vector128.Min(endY, Vector128.Create(work->BandTop));

        const int BoxWidth = PaintWork.MaxColumns * Wide.BlockWidth;
        var needsSpans = Vector128.Create(ExactArea - BoxWidth - PaintWork.MaxBandRows - 1)
            - (top - bottom) * BoxWidth - (right - left) * PaintWork.MaxBandRows;

        // Edge tests know nothing of a scissor that cuts through a block, except where padding takes the rest.
        int cutColumns = state->Left | (state->Right == work->Width ? 0 : state->Right);
        int cutRows = state->Bottom | (state->Top == work->Height ? 0 : state->Top);
        if (((cutColumns & (Wide.BlockWidth - 1)) | (cutRows & 1)) != 0)
        {
            needsSpans |= (left - firstX) | (endX - right) | (bottom - firstY) | (endY - top);
        }

        *(Ints*)(column + Packet.NeedsSpans) = needsSpans;
        var leavesBand = (bottom - Vector128.Create(work->BandBottom)) | (Vector128.Create(work->BandTop) - top);
        var isWide = Vector128.Create(2 * Wide.BlockWidth) - (endX - firstX);
        if (Wide.Bits(leavesBand & isWide) != 0)
        {
            NarrowToBand(work, column);
        }
    }

    [MethodImpl(Compile.Stage)]
    public static void SetUpEdges(PaintWork* work, float* column)
    {
        Ints left = *(Ints*)(column + Packet.Left), right = *(Ints*)(column + Packet.Right);
        var x = left & Vector128.Create(-Wide.BlockWidth);
        var y = *(Ints*)(column + Packet.Bottom) & Vector128.Create(-2);
        var lastColumn = (right - x - Ints.One) >> BitOperations.Log2(Wide.BlockWidth);
        var rows = (*(Ints*)(column + Packet.Top) - y + Ints.One) >> 1;
        var spans = *(Ints*)(column + Packet.NeedsSpans) | (Vector128.Create(PaintWork.MaxColumns - 1) - lastColumn);
        var shows = (left - right) >> 31;
        *(Ints*)(column + Packet.Box) = ((lastColumn * PaintWork.MaxBoxBlocks) | (spans >> 31)) & shows;
        *(Ints*)(column + Packet.Blocks) = ((lastColumn + Ints.One) * rows) & shows;
        *(Floats*)(column + Packet.FirstX) = Vector128.ConvertToSingle(x - *(Ints*)(column + Packet.OriginX));
        *(Floats*)(column + Packet.FirstY) = Vector128.ConvertToSingle(y - *(Ints*)(column + Packet.OriginY));
        *(Ints*)(column + Packet.FirstOffset) = y * work->Stride + x;
        SetEdge(column, 0, x, y);
        SetEdge(column, 1, x, y);
        SetEdge(column, 2, x, y);
    }

    [MethodImpl(Compile.Inline)]
    private static ref Ints Snapped(float* column, int index) =>
        ref *(Ints*)(column + Packet.Snapped + index * Packet.Size);

    /// <summary>
    /// Makes a function that is negative outside an edge, and on it too unless it is a left or bottom one.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private static void SetEdge(float* column, int edge, Ints x, Ints y)
    {
        int from = 2 * edge, to = (from + 2) % 6;
        Ints fromX = Snapped(column, from), fromY = Snapped(column, from + 1);
        Ints stepX = fromY - Snapped(column, to + 1), stepY = Snapped(column, to) - fromX;

        // -1 for an edge that runs up, or level and to the left; otherwise 0.
        var excluded = (stepX + stepX + (-stepY >>> 31) - Ints.One) >> 31;

        // Whole pixels and their fractions are multiplied apart, so that no product needs more than 32 bits.
        var fraction = Vector128.Create(Subpixel.One - 1);
        var atFirst = stepX * (x - (fromX >> Subpixel.Bits)) + stepY * (y - (fromY >> Subpixel.Bits))
            + ((excluded - stepX * (fromX & fraction) - stepY * (fromY & fraction)) >> Subpixel.Bits);
        var best = atFirst + Vector128.Max(stepX, Ints.Zero) * (Wide.BlockWidth - 1) + Vector128.Max(stepY, Ints.Zero);
        float* plane = column + Packet.Edge0 + edge * Packet.Next;
        *(Floats*)(column + Packet.BestEdges + edge * Packet.Size) = Vector128.ConvertToSingle(best);
        *(Floats*)plane = Vector128.ConvertToSingle(atFirst);
        *(Floats*)(plane + Packet.Size) = Vector128.ConvertToSingle(stepX);
        *(Floats*)(plane + 2 * Packet.Size) = Vector128.ConvertToSingle(stepY);
    }

    /// <summary>Moves the columns in to where the edges cross the band, leaving a margin for rounding.</summary>
    [MethodImpl(Compile.Stage)]
    private static void NarrowToBand(PaintWork* work, float* column)
    {
        const float Margin = Subpixel.One / 8;
        var left = Vector128.ConvertToSingle(*(Ints*)(column + Packet.Left));
        var right = Vector128.ConvertToSingle(*(Ints*)(column + Packet.Right));
        for (int from = 4, to = 0; to < 6; from = to, to += 2)
        {
            Ints fromX = Snapped(column, from), fromY = Snapped(column, from + 1);
            var rise = Vector128.ConvertToSingle(Snapped(column, to + 1) - fromY);
            var slope = Vector128.ConvertToSingle(Snapped(column, to) - fromX) / rise;
            var low = Vector128.ConvertToSingle(Vector128.Create(work->BandBottom << Subpixel.Bits) - fromY) * slope;
            int lastRow = work->BandTop - 1;
            var high = Vector128.ConvertToSingle(Vector128.Create(lastRow << Subpixel.Bits) - fromY) * slope;
            var x = Vector128.ConvertToSingle(fromX);
            var first = (Lanes.Min(low, high) + x - Vector128.Create(Margin)) * (1f / Subpixel.One);
            var last = (Lanes.Max(low, high) + x + Vector128.Create(Margin)) * (1f / Subpixel.One);
            var isLeftEdge = Vector128.LessThan(rise, Floats.Zero);
            left = Vector128.ConditionalSelect(isLeftEdge, Lanes.Min(Lanes.Max(first, left), right), left);
            var isRightEdge = Vector128.GreaterThan(rise, Floats.Zero);
            right = Vector128.ConditionalSelect(isRightEdge, Lanes.Max(Lanes.Min(last, right), left), right);
        }

        *(Ints*)(column + Packet.Left) = Lanes.Round(Vector128.Ceiling(left));
        *(Ints*)(column + Packet.Right) = Lanes.Round(Vector128.Ceiling(right));
    }
}
