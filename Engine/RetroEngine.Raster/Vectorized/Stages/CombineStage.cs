using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine.Raster.Simd128;

/// <summary>
/// The texture functions other than multiplying, and the highlights that are added after the texture.
/// </summary>
internal static unsafe class CombineStage
{
    [MethodImpl(Compile.Stage)]
    public static void Run(PaintWork* work, Block* blocks, int count)
    {
        var state = work->State;
        if (state->Textured && !state->Modulates)
        {
            Apply(state->Rare, (Colors*)work->Colors, (Colors*)work->Texels, count);
        }

        for (int i = 0; state->AddsSpecular && i < count; i++)
        {
            ((Colors*)work->Colors)[i] += state->Lighting is not null
                ? ((Colors*)work->Speculars)[i]
                : Weights.Of(work, blocks + i).BlendColor(work->Setup + blocks[i].Triangle + Packet.Specular);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void Apply(RareState* state, Colors* colors, Colors* texels, int count)
    {
        var function = state->Environment.Function;
        var packed = PackedColor.From(state->Environment.Color);
        var constant = new Colors(&packed);
        var format = state->Format;
        if (function == TextureFunction.Decal && format is not (TextureFormat.Rgb or TextureFormat.Rgba))
        {
            // OpenGL gives no meaning to a decal without colours.
            return;
        }

        if (function == TextureFunction.Combine)
        {
            ApplyCombiners(state, colors, texels, &packed, count);
            return;
        }

        for (int i = 0; i < count; i++)
        {
            var color = colors[i];
            var texel = texels[i];
            var result = function switch
            {
                TextureFunction.Decal => color + (texel - color) * new Colors(texel.Alpha, texel.Alpha),
                TextureFunction.Blend => color + (constant - color) * texel,
                TextureFunction.Add => color + texel,
                _ => texel,
            };
            if (function == TextureFunction.Decal
                || (function == TextureFunction.Replace && format is TextureFormat.Rgb or TextureFormat.Luminance))
            {
                result = result.WithAlphaOf(color);
            }
            else if (function != TextureFunction.Replace && format != TextureFormat.Intensity)
            {
                result = result.WithAlphaOf(color * texel);
            }

            colors[i] = format == TextureFormat.Alpha ? color.WithAlphaOf(result) : result;
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void ApplyCombiners(
        RareState* state, Colors* colors, Colors* texels, PackedColor* constant, int count)
    {
        var rgb = state->Environment.ColorCombiner;
        var alpha = state->Environment.AlphaCombiner;
        if (rgb.Function == CombineFunction.Dot3WithAlpha)
        {
            alpha = rgb with { Scale = alpha.Scale };
        }

        for (int i = 0; i < count; i++)
        {
            // Here a texture that is only alpha counts as black, and not as the white that it is stored with.
            if (state->Format == TextureFormat.Alpha)
            {
                texels[i] = default(Colors).WithAlphaOf(texels[i]);
            }

            colors[i] = Combine(rgb, texels + i, colors + i, constant)
                .WithAlphaOf(Combine(alpha, texels + i, colors + i, constant));
        }
    }

    [MethodImpl(Compile.Stage)]
    private static Colors Combine(Combiner combiner, Colors* texel, Colors* color, PackedColor* constant)
    {
        var a = Input(combiner.A, texel, color, constant);
        var b = Input(combiner.B, texel, color, constant);
        var half = Vector128.Create((short)(PackedColor.One / 2));
        var result = combiner.Function switch
        {
            CombineFunction.Modulate => a * b,
            CombineFunction.Replace => a,
            CombineFunction.Add => a + b,
            CombineFunction.AddSigned => a + (b - new Colors(half, half)),
            CombineFunction.Interpolate => b + (a - b) * Input(combiner.C, texel, color, constant),
            CombineFunction.Subtract => a - b,
            _ => Dot3(a - new Colors(half, half), b - new Colors(half, half)),
        };
        result = result.NotNegative();
        for (float scale = 2; scale <= combiner.Scale && scale <= 4; scale *= 2)
        {
            result += result;
        }

        return result;
    }

    [MethodImpl(Compile.Stage)]
    private static Colors Input(CombineInput input, Colors* texel, Colors* color, PackedColor* constant)
    {
        var value = input.Source switch
        {
            CombineSource.Texture => *texel,
            CombineSource.Primary => *color,
            _ => new Colors(constant),
        };
        value = input.Alpha ? new Colors(value.Alpha, value.Alpha) : value;
        return input.Inverted ? value.Inverted() : value;
    }

    [MethodImpl(Compile.Inline)]
    private static Colors Dot3(Colors a, Colors b)
    {
        var products = a * b;
        var sum = products.RedBlue + Lanes.PickBytes(products.RedBlue.AsInt32(), 0x01000302)
            + Lanes.PickBytes(products.GreenAlpha.AsInt32(), 0x01000100);
        sum = Lanes.AddSaturate(sum, sum);
        sum = Lanes.AddSaturate(sum, sum);
        return new Colors(sum, sum);
    }
}
