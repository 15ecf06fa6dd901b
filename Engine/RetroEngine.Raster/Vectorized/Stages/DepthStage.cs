using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>
/// The depth and stencil tests. Each narrows its blocks' masks, and returns how many blocks are left.
/// </summary>
internal static unsafe class DepthStage
{
    [MethodImpl(Compile.Inline)]
    public static int Test(PaintWork* work, Block* blocks, int count, bool keepEmpty)
    {
        var state = work->State;
        if (state->Stencil.Enabled)
        {
            return TestStencil(work, blocks, count, keepEmpty);
        }

        return state->TestsDepth ? TestDepth(work, blocks, count, state->WritesDepth, keepEmpty) : count;
    }

    [MethodImpl(Compile.Stage)]
    public static int TestDepth(PaintWork* work, Block* blocks, int count, bool write, bool keepEmpty)
    {
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var laneBits = Wide.LaneBits;
        var bias = Vector128.Create(work->State->Depth.Bias);
        var limit = Vector128.Create(work->State->Depth.Limit);
        uint* buffer = work->DepthStencil;
        nint stride = work->Stride;
        int keep = keepEmpty ? 1 : 0;
        var kept = blocks;
        for (Block* block = blocks, end = blocks + count; block < end; block++)
        {
            uint* lower = buffer + block->Offset;
            var stored = Lanes.LoadBlock(lower, lower + stride);
            var nearer = Depth(work, block, laneX, laneY) - (stored & Vector128.Create(Framebuffer.MaxDepth));
            var passed = Vector128.LessThan(nearer + bias, limit) & Wide.Mask(block->Word, laneBits);
            int mask = Wide.Bits(passed);
            if (write)
            {
                Lanes.StoreBlock(Vector128.ConditionalSelect(passed, stored + nearer, stored), lower, lower + stride);
            }

            int word = (block->Word & ~Wide.AllLanes) | mask;
            *kept = *block;
            kept->Word = word;
            kept += (mask | keep) != 0 ? 1 : 0;
        }

        return (int)(kept - blocks);
    }

    [MethodImpl(Compile.Stage)]
    private static int TestStencil(PaintWork* work, Block* blocks, int count, bool keepEmpty)
    {
        var state = work->State;
        var stencil = state->Stencil;
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var laneBits = Wide.LaneBits;
        var reference = Vector128.Create((int)stencil.Reference);
        var readMask = Vector128.Create((int)stencil.ReadMask);
        var writeMask = Vector128.Create(stencil.WriteMask << 24);
        bool changes =
            stencil.WriteMask != 0 && (stencil.Pass | stencil.Fail | stencil.DepthFail) != StencilAction.Keep;
        nint stride = work->Stride;
        int keep = keepEmpty ? 1 : 0;
        var kept = blocks;
        for (Block* block = blocks, end = blocks + count; block < end; block++)
        {
            uint* lower = work->DepthStencil + block->Offset;
            var stored = Lanes.LoadBlock(lower, lower + stride);
            var old = stored >>> 24;
            var covered = Wide.Mask(block->Word, laneBits);
            var admitted = Wide.Passes((reference & readMask) - (old & readMask), state->StencilTest) & covered;
            var passed = admitted;
            if (state->TestsDepth)
            {
                var nearer = Depth(work, block, laneX, laneY) - (stored & Vector128.Create(Framebuffer.MaxDepth));
                passed &= Wide.Passes(nearer, state->Depth);
                stored += state->WritesDepth ? nearer & passed : Ints.Zero;
            }

            if (changes)
            {
                var value = Apply(stencil.Pass, passed, old, reference);
                value = Apply(stencil.DepthFail, admitted ^ passed, value, reference);
                value = Apply(stencil.Fail, covered ^ admitted, value, reference);
                stored = Vector128.ConditionalSelect(writeMask, value << 24, stored);
            }

            Lanes.StoreBlock(stored, lower, lower + stride);
            int mask = Wide.Bits(passed);
            int word = (block->Word & ~Wide.AllLanes) | mask;
            *kept = *block;
            kept->Word = word;
            kept += (mask | keep) != 0 ? 1 : 0;
        }

        return (int)(kept - blocks);
    }

    [MethodImpl(Compile.Inline)]
    private static Ints Depth(PaintWork* work, Block* block, Floats laneX, Floats laneY)
    {
        var depth = Wide.Plane(
            work->Setup + block->Triangle + Packet.Depth,
            Vector128.Create(block->X) + laneX,
            Vector128.Create(block->Y) + laneY);
        return Lanes.Round(Lanes.Min(Lanes.Max(depth, Floats.Zero), Vector128.Create((float)Framebuffer.MaxDepth)));
    }

    [MethodImpl(Compile.Inline)]
    private static Ints Apply(StencilAction action, Ints where, Ints value, Ints reference)
    {
        if (action == StencilAction.Keep)
        {
            return value;
        }

        var changed = action switch
        {
            StencilAction.Zero => Ints.Zero,
            StencilAction.Replace => reference,
            StencilAction.Increment => Vector128.Min(value + Ints.One, Vector128.Create(255)),
            StencilAction.Decrement => Vector128.Max(value - Ints.One, Ints.Zero),
            StencilAction.Invert => ~value,
            StencilAction.IncrementWrap => value + Ints.One,
            _ => value - Ints.One,
        };
        return Vector128.ConditionalSelect(where, changed, value);
    }
}
