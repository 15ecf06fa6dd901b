using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>How much corners B and C of a triangle count at each pixel of a block, corrected for perspective.</summary>
internal readonly unsafe struct Weights
{
    public readonly Floats B;
    public readonly Floats C;

    [MethodImpl(Compile.Inline)]
    public Weights(Floats b, Floats c)
    {
        B = b;
        C = c;
    }

    [MethodImpl(Compile.Inline)]
    public Weights(float* column, Block* block, Floats laneX, Floats laneY, bool perspective)
    {
        var x = Vector128.Create(block->X) + laneX;
        var y = Vector128.Create(block->Y) + laneY;
        B = Wide.Plane(column + Packet.WeightB, x, y);
        C = Wide.Plane(column + Packet.WeightC, x, y);
        if (perspective)
        {
            var w = Floats.One / Wide.Plane(column + Packet.InverseW, x, y);
            B *= w;
            C *= w;
        }
    }

    /// <summary>The weights of a block, for stages that are too rare to keep the lane positions at hand.</summary>
    [MethodImpl(Compile.Inline)]
    public static Weights Of(PaintWork* work, Block* block) =>
        new(work->Setup + block->Triangle, block, Wide.LaneX, Wide.LaneY, work->HasPerspective);

    /// <summary>The weights without the correction for perspective.</summary>
    [MethodImpl(Compile.Inline)]
    public static Weights Affine(float* column, Block* block)
    {
        var overW = new Weights(column, block, Wide.LaneX, Wide.LaneY, perspective: false);
        return new Weights(overW.B / column[Packet.CornerW], overW.C / column[Packet.CornerW + Packet.Size]);
    }

    [MethodImpl(Compile.Inline)]
    public Floats Blend(float* attribute) => Wide.Plane(attribute, B, C);

    /// <summary>Blends the two pairs of channels that start at an attribute.</summary>
    [MethodImpl(Compile.Inline)]
    public Colors BlendColor(float* attribute)
    {
        var b = Colors.Fraction(B);
        var c = Colors.Fraction(C);
        return new Colors(Blend((int*)attribute, b, c), Blend((int*)attribute + Packet.Next, b, c));
    }

    [MethodImpl(Compile.Inline)]
    private static Shorts Blend(int* pair, Shorts b, Shorts c)
    {
        var toB = Lanes.Scale(Vector128.Create(pair[Packet.Size]).AsInt16(), b);
        var toC = Lanes.Scale(Vector128.Create(pair[2 * Packet.Size]).AsInt16(), c);
        return Vector128.Max(
            Lanes.AddSaturate(Vector128.Create(*pair).AsInt16(), Lanes.AddSaturate(toB, toC)),
            Shorts.Zero);
    }
}
