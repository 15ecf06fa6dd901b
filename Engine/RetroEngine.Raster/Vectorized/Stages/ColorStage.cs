using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;

namespace RetroEngine.Raster.Simd128;

/// <summary>
/// The usual steps from a triangle's colour to the framebuffer, in one loop. Its branches go the same way for a whole
/// batch, so they cost next to nothing, and no state needs code of its own to be compiled.
/// </summary>
internal static unsafe class ColorStage
{
    [MethodImpl(Compile.Stage)]
    public static void Run(PaintWork* work, Block* blocks, int count, ColorSteps steps)
    {
        var state = work->State;
        bool modulates = (steps & ColorSteps.Modulate) != 0;
        bool ignoresColor = modulates && state->IgnoresColor;
        bool smooth = (steps & ColorSteps.Start) != 0 && work->IsSmooth && !ignoresColor;
        bool fogs = (steps & ColorSteps.Fog) != 0 && state->HasFog;
        Floats laneX = Wide.LaneX, laneY = Wide.LaneY;
        var laneBits = Wide.LaneBits;
        nint stride = work->Stride;
        nint i = 0;
        for (Block* block = blocks, end = blocks + count; block < end; block++, i += Lanes.Count)
        {
            float* column = work->Setup + block->Triangle;
            Weights weights = default;
            if (smooth | fogs)
            {
                // The texture stage has left the weights behind.
                weights = modulates
                    ? new Weights(*(Floats*)(work->WeightB + i), *(Floats*)(work->WeightC + i))
                    : new Weights(column, block, laneX, laneY, work->HasPerspective);
            }

            Colors color;
            if (smooth)
            {
                color = weights.BlendColor(column + Packet.RedBlue);
            }
            else if ((steps & ColorSteps.Start) != 0)
            {
                color = new Colors(
                    Vector128.Create(column[Packet.RedBlue]).AsInt16(),
                    Vector128.Create(column[Packet.GreenAlpha]).AsInt16());
            }
            else
            {
                color = *(Colors*)(work->Colors + 2 * i);
            }

            if (modulates)
            {
                color = ignoresColor ? *(Colors*)(work->Texels + 2 * i) : color * *(Colors*)(work->Texels + 2 * i);
            }

            if (fogs)
            {
                var amount = Colors.Fraction(Wide.Fog(weights.Blend(column + Packet.Fog), &state->Fog));
                var fog = new Colors(&state->FogColor);
                color.RedBlue = Colors.Mix(color.RedBlue, fog.RedBlue, amount);
                var greenAmount = Vector128.AndNot(amount, Colors.AlphaMask);
                color.GreenAlpha = Colors.Mix(color.GreenAlpha, fog.GreenAlpha, greenAmount);
            }

            if ((steps & ColorSteps.Write) == 0)
            {
                *(Colors*)(work->Colors + 2 * i) = color;
                continue;
            }

            uint* lower = work->Color + block->Offset;
            var stored = Lanes.LoadBlock(lower, lower + stride);
            color = OutputStage.Blend(color, stored, state->Output);
            var bytes = state->Dither.Enabled
                ? OutputStage.Dither(color, &state->Dither, OutputStage.Thresholds(work, block))
                : color.ToBytes();
            var covered = Wide.Mask(block->Word, laneBits);
            Lanes.StoreBlock(Vector128.ConditionalSelect(covered, bytes, stored), lower, lower + stride);
        }
    }
}
