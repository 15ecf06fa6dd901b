using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Reads and blends the texels that <see cref="TextureStage"/> has addressed.</summary>
internal static unsafe class FilterStage
{
    private const short Whole = 1 << TextureStage.FractionBits;

    [MethodImpl(Compile.Inline)]
    public static void Read(TextureView* texture, Ints* taps, Colors* texels, int count)
    {
        if (texture->Entries is null)
        {
            ReadNearest(texture->Texels, taps, texels, count);
        }
        else if (texture->ThreePoint)
        {
            ReadThreePoint(texture->Entries, taps, texels, count);
        }
        else
        {
            ReadLinear(texture->Entries, taps, texels, count);
        }
    }

    [MethodImpl(Compile.Stage)]
    public static void BlendLevels(PaintWork* work, int count)
    {
        for (int i = 0; i < count; i++)
        {
            var near = (Colors*)work->Texels + work->FarBlocks[i];
            var far = (Colors*)work->FarTexels + i;
            var share = ((Shorts*)work->FarShares)[i];
            near->RedBlue = Colors.Mix(near->RedBlue, far->RedBlue, share);
            near->GreenAlpha = Colors.Mix(near->GreenAlpha, far->GreenAlpha, share);
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void ReadNearest(uint* texture, Ints* tap, Colors* texel, int count)
    {
        for (var end = texel + count; texel < end; texel++, tap += 2)
        {
            *texel = Colors.FromBytes(Lanes.Gather(texture, (uint*)tap));
        }
    }

    [MethodImpl(Compile.Stage)]
    private static void ReadLinear(ulong* entries, Ints* tap, Colors* texel, int count)
    {
        for (var end = texel + count; texel < end; texel++, tap += 2)
        {
            // X and Y hold the left pair of texels, and Z and W the right pair.
            var four = Group.Load(entries, (uint*)tap);
            var fractions = tap[1] & Vector128.Create((Whole - 1) * 0x10001);
            var up = Lanes.PickBytes(fractions, 0x01000100) * Vector128.Create((short)255) + Vector128.Create(Whole);
            var across = Lanes.PickBytes(fractions, 0x02030203);
            texel->RedBlue = Unsign(
                Colors.Mix(Lanes.WeighPairs(up, four.X.AsInt16()), Lanes.WeighPairs(up, four.Z.AsInt16()), across));
            texel->GreenAlpha = Unsign(
                Colors.Mix(Lanes.WeighPairs(up, four.Y.AsInt16()), Lanes.WeighPairs(up, four.W.AsInt16()), across));
        }
    }

    /// <summary>Blends the three texels on the pixel's side of the diagonal, as the Nintendo 64 does.</summary>
    [MethodImpl(Compile.Stage)]
    private static void ReadThreePoint(ulong* entries, Ints* tap, Colors* texel, int count)
    {
        for (var end = texel + count; texel < end; texel++, tap += 2)
        {
            var four = Group.Load(entries, (uint*)tap);
            var fractions = tap[1] & Vector128.Create((Whole - 1) * 0x10001);
            var y = Lanes.PickBytes(fractions, 0x01000100);
            var x = Lanes.PickBytes(fractions, 0x03020302);
            var farCorner = Vector128.Max(x + y - Vector128.Create(Whole), Shorts.Zero);
            var left = (Vector128.Create(Whole) - x - y + farCorner) | ((y - farCorner) << 8);
            var right = (x - farCorner) | (farCorner << 8);
            texel->RedBlue = Unsign(
                Lanes.WeighPairs(left, four.X.AsInt16()) + Lanes.WeighPairs(right, four.Z.AsInt16()));
            texel->GreenAlpha = Unsign(
                Lanes.WeighPairs(left, four.Y.AsInt16()) + Lanes.WeighPairs(right, four.W.AsInt16()));
        }
    }

    /// <summary>Takes 128 times a signed byte to a 15-bit channel.</summary>
    [MethodImpl(Compile.Inline)]
    private static Shorts Unsign(Shorts weighted)
    {
        var unsigned = weighted + Vector128.Create((short)(128 * Whole));
        return unsigned + (unsigned >>> 8);
    }
}
