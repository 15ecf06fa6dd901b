using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>What shapes a primitive besides its edges: stipples, bitmaps, images and antialiasing.</summary>
internal static unsafe class PatternStage
{
    /// <summary>Drops the pixels that a polygon's stipple or a bitmap leaves out.</summary>
    [MethodImpl(Compile.Stage)]
    public static void Mask(PaintWork* work, Block* blocks, int count)
    {
        const int RowMask = (1 << Wide.BlockWidth) - 1;
        var image = work->State->Image;
        uint* stipple = work->State->Stipple;
        for (var block = blocks; block < blocks + count; block++)
        {
            var (y, x) = Math.DivRem(block->Offset, work->Stride);
            if (stipple is not null)
            {
                // A shift counts modulo 32, which repeats the pattern along the row.
                uint lower = (stipple[y & 31] >> x) & RowMask;
                uint upper = (stipple[(y + 1) & 31] >> x) & RowMask;
                block->Mask &= (ushort)(lower | (upper << Wide.BlockWidth));
                continue;
            }

            int column = x - (int)image->Origin.X, row = y - (int)image->Origin.Y;
            for (int left = block->Mask; left != 0; left &= left - 1)
            {
                int lane = BitOperations.TrailingZeroCount(left);
                int set = image->BitAt(column + lane % Wide.BlockWidth, row + lane / Wide.BlockWidth);
                block->Mask ^= (ushort)((set ^ 1) << lane);
            }
        }
    }

    /// <summary>Takes the batch's colours from a rectangle of pixels.</summary>
    [MethodImpl(Compile.Stage)]
    public static void ReadPixels(PaintWork* work, Block* blocks, int count)
    {
        var image = work->State->Image;
        Floats laneX = Wide.LaneX + Vector128.Create(0.5f), laneY = Wide.LaneY + Vector128.Create(0.5f);
        for (int i = 0; i < count; i++)
        {
            var (y, x) = Math.DivRem(blocks[i].Offset, work->Stride);
            var columns = Cell(laneX + Vector128.Create((float)x), image->Origin.X, image->Zoom.X, image->Width);
            var rows = Cell(laneY + Vector128.Create((float)y), image->Origin.Y, image->Zoom.Y, image->Height);
            var indices = rows * image->Width + columns;
            ((Colors*)work->Colors)[i] = Colors.FromBytes(Lanes.Gather(image->Pixels, (uint*)&indices));
        }
    }

    /// <summary>Scales alpha by the share of each pixel that a smooth line or point covers.</summary>
    [MethodImpl(Compile.Stage)]
    public static void ApplyCoverage(PaintWork* work, Block* blocks, int count)
    {
        for (int i = 0; i < count; i++)
        {
            float* shape = work->Setup + blocks[i].Triangle + Packet.Coverage;
            var weights = Weights.Of(work, blocks + i);
            var x = weights.Blend(shape);
            var y = weights.Blend(shape + Packet.Next);
            var size = Vector128.Create(shape[2 * Packet.Next]);
            Floats coverage;
            if (work->State->Coverage == Coverage.SmoothLine)
            {
                var length = Vector128.Create(shape[3 * Packet.Next]);
                coverage = Wide.Saturate(size - Vector128.Abs(x)) * Wide.Saturate(length - Vector128.Abs(y));
            }
            else
            {
                coverage = Wide.Saturate((Floats.One - x * x - y * y) * size);
            }

            var color = (Colors*)work->Colors + i;
            *color = color->WithAlphaOf(new Colors(default, Lanes.Scale(color->GreenAlpha, Colors.Fraction(coverage))));
            blocks[i].Mask &= (ushort)Wide.Bits(Vector128.GreaterThan(coverage, Floats.Zero).AsInt32());
        }
    }

    /// <summary>A centre on the line between two cells belongs to the one on its right, or above it.</summary>
    [MethodImpl(Compile.Inline)]
    private static Ints Cell(Floats center, float origin, float zoom, int cells)
    {
        var cell = (center - Vector128.Create(origin)) / zoom;
        cell = zoom > 0 ? Vector128.Floor(cell) : Vector128.Ceiling(cell) - Floats.One;
        return Lanes.Round(Lanes.Min(Lanes.Max(cell, Floats.Zero), Vector128.Create(cells - 1f)));
    }
}
