using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>The alpha test, blending, logic operations, dithering and the colour mask.</summary>
internal static unsafe class OutputStage
{
    /// <summary>The blends that most frames use.</summary>
    [MethodImpl(Compile.Inline)]
    public static Colors Blend(Colors source, Ints stored, OutputMode mode)
    {
        if (mode == OutputMode.Replace)
        {
            return source;
        }

        var under = Colors.FromBytes(stored);
        var alpha = source.Alpha;
        return mode == OutputMode.Over
            ? new Colors(
                Colors.Mix(under.RedBlue, source.RedBlue, alpha),
                Colors.Mix(under.GreenAlpha, source.GreenAlpha, alpha))
            : under + source * new Colors(alpha, alpha);
    }

    /// <summary>The dither pattern under a block.</summary>
    [MethodImpl(Compile.Inline)]
    public static Shorts Thresholds(PaintWork* work, Block* block)
    {
        int* column = (int*)work->Setup + block->Triangle;
        int x = column[Packet.OriginX] + float.ConvertToIntegerNative<int>(block->X);
        int y = column[Packet.OriginY] + float.ConvertToIntegerNative<int>(block->Y);
        uint* lower = work->DitherAt(x, y);
        return Lanes.LoadBlock(lower, lower + PaintWork.DitherPitch).AsInt16();
    }

    [MethodImpl(Compile.Inline)]
    public static Ints Dither(Colors color, DitherSteps* steps, Shorts thresholds)
    {
        const int Bits = DitherSteps.FractionBits;
        var half = Vector128.Create((short)(1 << (Bits - 1)));
        thresholds = steps->Ordered ? thresholds : half;
        var levels = color * new Colors(&steps->ToLevel);
        var toByte = new Colors(&steps->ToByte);
        var redBlue = (((levels.RedBlue + thresholds) >> Bits) * toByte.RedBlue + half) >>> Bits;
        var greenAlpha = (((levels.GreenAlpha + thresholds) >> Bits) * toByte.GreenAlpha + half) >>> Bits;
        return (redBlue | greenAlpha << 8).AsInt32();
    }

    [MethodImpl(Compile.Inline)]
    public static Ints PassesAlpha(Colors color, PixelState* state) =>
        Wide.Passes(color.AlphaByte() - Vector128.Create(state->AlphaReference), state->Alpha);

    [MethodImpl(Compile.Stage)]
    public static void TestAlpha(PaintWork* work, Block* blocks, int count)
    {
        for (int i = 0; i < count; i++)
        {
            blocks[i].Mask &= (ushort)Wide.Bits(PassesAlpha(((Colors*)work->Colors)[i], work->State));
        }
    }

    /// <summary>Writes the batch's colours under any state.</summary>
    [MethodImpl(Compile.Stage)]
    public static void Write(PaintWork* work, Block* blocks, int count)
    {
        var state = work->State;
        var rare = state->Rare;
        var laneBits = Wide.LaneBits;
        var constant = PackedColor.From(rare->Blend.Constant);
        for (int i = 0; i < count; i++)
        {
            uint* lower = work->Color + blocks[i].Offset;
            var stored = Lanes.LoadBlock(lower, lower + work->Stride);
            var color = (Colors*)work->Colors + i;
            if (rare->Logic is null && rare->Blend.Enabled)
            {
                var under = Colors.FromBytes(stored);
                BlendInGeneral(rare->Blend, color, &under, &constant);
            }

            var bytes = state->Dither.Enabled
                ? Dither(*color, &state->Dither, Thresholds(work, blocks + i))
                : color->ToBytes();
            if (rare->Logic is { } logic)
            {
                // The four bits of an operation's number are its truth table.
                int table = (int)logic;
                bytes = (bytes & stored & Vector128.Create(-(table & 1)))
                    | (bytes & ~stored & Vector128.Create(-((table >> 1) & 1)))
                    | (~bytes & stored & Vector128.Create(-((table >> 2) & 1)))
                    | (~bytes & ~stored & Vector128.Create(-(table >> 3)));
            }

            var changed = Wide.Mask(blocks[i].Mask, laneBits) & Vector128.Create((int)state->ColorMask);
            Lanes.StoreBlock(Vector128.ConditionalSelect(changed, bytes, stored), lower, lower + work->Stride);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void BlendInGeneral(in BlendState blend, Colors* source, Colors* under, PackedColor* constant)
    {
        if (blend.Equation == BlendEquation.Min)
        {
            source->RedBlue = Vector128.Min(source->RedBlue, under->RedBlue);
            source->GreenAlpha = Vector128.Min(source->GreenAlpha, under->GreenAlpha);
            return;
        }

        if (blend.Equation == BlendEquation.Max)
        {
            source->RedBlue = Vector128.Max(source->RedBlue, under->RedBlue);
            source->GreenAlpha = Vector128.Max(source->GreenAlpha, under->GreenAlpha);
            return;
        }

        var sourceFactor = Factor(blend.Source, source, under, constant);
        var underFactor = Factor(blend.Destination, source, under, constant);
        if (blend.AlphaSource is not null || blend.AlphaDestination is not null)
        {
            sourceFactor = sourceFactor.WithAlphaOf(Factor(blend.AlphaSource ?? blend.Source, source, under, constant));
            underFactor = underFactor.WithAlphaOf(
                Factor(blend.AlphaDestination ?? blend.Destination, source, under, constant));
        }

        var a = *source * sourceFactor;
        var b = *under * underFactor;
        *source = blend.Equation switch
        {
            BlendEquation.Add => a + b,
            BlendEquation.Subtract => (a - b).NotNegative(),
            _ => (b - a).NotNegative(),
        };
    }

    [MethodImpl(Compile.Inline)]
    private static Colors Factor(BlendFactor factor, Colors* source, Colors* under, PackedColor* constant)
    {
        // Factors come in pairs, of which the odd one is one minus the even one.
        var even = factor & ~BlendFactor.One;
        var value = even switch
        {
            BlendFactor.Zero => default,
            BlendFactor.DestinationColor or BlendFactor.DestinationAlpha => *under,
            BlendFactor.ConstantColor or BlendFactor.ConstantAlpha => new Colors(constant),
            _ => *source,
        };
        if (even is BlendFactor.SourceAlpha or BlendFactor.DestinationAlpha or BlendFactor.ConstantAlpha)
        {
            value.RedBlue = value.GreenAlpha = value.Alpha;
        }
        else if (factor == BlendFactor.SourceAlphaSaturate)
        {
            value.RedBlue = Vector128.Min(value.Alpha, Colors.One - under->Alpha);
            value.GreenAlpha = value.RedBlue | (Colors.One & Colors.AlphaMask);
        }

        return factor == even ? value : value.Inverted();
    }
}
