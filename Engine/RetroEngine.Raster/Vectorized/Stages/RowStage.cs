using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Paints an upright rectangle a row at a time, with no edge tests and no interpolation.</summary>
internal static unsafe class RowStage
{
    [MethodImpl(Compile.Stage)]
    public static void Paint(PaintWork* work, RowRectangle* rectangle)
    {
        var state = work->State;
        int bottom = Math.Max(rectangle->Bottom, work->BandBottom);
        int rows = Math.Min(rectangle->Top, work->BandTop) - bottom;
        if (rectangle->IsBlit)
        {
            Blit(work, rectangle, bottom, rows);
            return;
        }

        uint** sources = (uint**)work->SpanStart;
        for (int row = 0; state->Textured && row < rows; row++)
        {
            float v = rectangle->First.Y + (bottom - rectangle->Bottom + row) * rectangle->Step.Y;
            sources[row] = state->Texture.Texels + float.ConvertToIntegerNative<int>(v) * state->Texture.Width;
        }

        for (int x = rectangle->Left; x < rectangle->Right; x += Lanes.Count)
        {
            PaintColumn(work, rectangle, x, bottom, rows);
        }
    }

    /// <summary>Most sprites and tiles: texels as they lie, untinted, replacing or laid over what is there.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Blit(PaintWork* work, RowRectangle* rectangle, int bottom, int rows)
    {
        ref var texture = ref work->State->Texture;
        bool blends = work->State->Output == OutputMode.Over;
        int down = float.ConvertToIntegerNative<int>(rectangle->Step.Y);
        int firstRow = float.ConvertToIntegerNative<int>(rectangle->First.Y) + (bottom - rectangle->Bottom) * down;
        uint* firstTexel =
            texture.Texels + firstRow * texture.Width + float.ConvertToIntegerNative<int>(rectangle->First.X);
        nint stride = work->Stride, pitch = down * texture.Width;
        uint* firstPixel = work->Color + bottom * stride + rectangle->Left;
        var lowBytes = Vector128.Create((short)255);
        for (int x = 0, width = rectangle->Right - rectangle->Left; x < width; x += Lanes.Count)
        {
            var inside = (Ints.Indices - Vector128.Create(width - x)) >> 31;
            uint* texels = firstTexel + x;
            uint* pixels = firstPixel + x;
            for (uint* end = pixels + rows * stride; pixels < end; pixels += stride, texels += pitch)
            {
                Shorts over = *(Shorts*)texels, under = *(Shorts*)pixels;
                if (blends)
                {
                    var alpha = Lanes.PickBytes(over.AsInt32() & inside, 0x03030303) >>> 1;
                    *(Shorts*)pixels = Colors.Mix(under & lowBytes, over & lowBytes, alpha)
                        | Colors.Mix(under >>> 8, over >>> 8, alpha) << 8;
                }
                else
                {
                    *(Shorts*)pixels = Vector128.ConditionalSelect(inside.AsInt16(), over, under);
                }
            }
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void PaintColumn(PaintWork* work, RowRectangle* rectangle, int x, int bottom, int rows)
    {
        var state = work->State;
        var inside = Vector128.LessThan(Ints.Indices, Vector128.Create(rectangle->Right - x));
        var tint = new Colors(&rectangle->Color);
        bool textured = state->Textured;
        bool gathers = textured && rectangle->Step.X != 1;
        nint first = float.ConvertToIntegerNative<int>(rectangle->First.X) + x - rectangle->Left;
        if (gathers)
        {
            var steps = Floats.Indices + Vector128.Create((float)(x - rectangle->Left));
            var u = Vector128.Create(rectangle->First.X) + steps * rectangle->Step.X;
            *(Ints*)work->Taps = Vector128.ConvertToInt32Native(u) & inside;
        }

        nint stride = work->Stride;
        uint** sources = (uint**)work->SpanStart;
        uint* pixels = work->Color + bottom * stride + x;
        for (int row = 0; row < rows; row++, pixels += stride)
        {
            var stored = *(Ints*)pixels;
            var changed = inside;
            var color = tint;
            if (textured)
            {
                var texels = gathers ? Lanes.Gather(sources[row], (uint*)work->Taps) : *(Ints*)(sources[row] + first);
                color = Colors.FromBytes(texels) * tint;
            }

            if (state->TestsAlpha)
            {
                changed &= OutputStage.PassesAlpha(color, state);
            }

            color = OutputStage.Blend(color, stored, state->Output);
            var bytes = state->Dither.Enabled
                ? OutputStage.Dither(color, &state->Dither, *(Shorts*)work->DitherAt(x, bottom + row))
                : color.ToBytes();
            *(Ints*)pixels = Vector128.ConditionalSelect(changed, bytes, stored);
        }
    }
}
