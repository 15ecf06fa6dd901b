using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector256<float>;
using Ints = System.Runtime.Intrinsics.Vector256<int>;
using Shorts = System.Runtime.Intrinsics.Vector256<short>;

namespace RetroEngine.Raster.Simd256;

/// <summary>The AVX2 form of <see cref="Simd128.Lanes"/>, which describes each operation.</summary>
internal static unsafe class Lanes
{
    public const int Count = 8;

    [MethodImpl(Compile.Inline)]
    public static Floats Min(Floats a, Floats b) => Avx.Min(a, b);

    [MethodImpl(Compile.Inline)]
    public static Floats Max(Floats a, Floats b) => Avx.Max(a, b);

    [MethodImpl(Compile.Inline)]
    public static Ints Round(Floats value) => Avx.ConvertToVector256Int32(value);

    [MethodImpl(Compile.Inline)]
    public static Shorts Scale(Shorts a, Shorts b) => Avx2.MultiplyHighRoundScale(a, b);

    [MethodImpl(Compile.Inline)]
    public static Shorts AddSaturate(Shorts a, Shorts b) => Avx2.AddSaturate(a, b);

    [MethodImpl(Compile.Inline)]
    public static Shorts WeighPairs(Shorts weights, Shorts pairs) =>
        Avx2.MultiplyAddAdjacent(weights.AsByte(), pairs.AsSByte());

    [MethodImpl(Compile.Inline)]
    public static Shorts PickBytes(Ints value, int pattern) => Avx2.Shuffle(value.AsByte(), Vector256.Create(
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C,
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C).AsByte()).AsInt16();

    [MethodImpl(Compile.Inline)]
    public static Floats StepX(Floats value) =>
        Vector256.Shuffle(value, Vector256.Create(1, 1, 3, 3, 1, 1, 3, 3))
        - Vector256.Shuffle(value, Vector256.Create(0, 0, 2, 2, 0, 0, 2, 2));

    [MethodImpl(Compile.Inline)]
    public static Floats StepY(Floats value) =>
        Vector256.Shuffle(value, Vector256.Create(4, 4, 6, 6, 4, 4, 6, 6))
        - Vector256.Shuffle(value, Vector256.Create(0, 0, 2, 2, 0, 0, 2, 2));

    [MethodImpl(Compile.Inline)]
    public static Ints LookUp(int* table, Ints indices) =>
        Avx.BlendVariable(
            Avx2.PermuteVar8x32(*(Floats*)table, indices),
            Avx2.PermuteVar8x32(*(Floats*)(table + 8), indices),
            (indices << 28).AsSingle()).AsInt32();

    [MethodImpl(Compile.Inline)]
    public static Ints LoadBlock(uint* lower, uint* upper) =>
        Avx2.InsertVector128((*(Vector128<int>*)lower).ToVector256Unsafe(), *(Vector128<int>*)upper, 1);

    [MethodImpl(Compile.Inline)]
    public static void StoreBlock(Ints value, uint* lower, uint* upper)
    {
        *(Vector128<int>*)lower = value.GetLower();
        *(Vector128<int>*)upper = value.GetUpper();
    }

    [MethodImpl(Compile.Inline)]
    public static Ints Gather(uint* words, uint* indices) => Avx2.InsertVector128(
        Simd128.Lanes.Gather(words, indices).ToVector256Unsafe(), Simd128.Lanes.Gather(words, indices + 4), 1);

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* start, uint* indices)
    {
        var groups = (*(Vector128<float>*)(start + indices[0])).ToVector256Unsafe();
        return Avx.InsertVector128(groups, *(Vector128<float>*)(start + indices[4]), 1);
    }

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* addresses, uint offset)
    {
        var groups = (*(Vector128<float>*)(addresses[0] + offset)).ToVector256Unsafe();
        return Avx.InsertVector128(groups, *(Vector128<float>*)(addresses[4] + offset), 1);
    }

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(Vector4* first)
    {
        var groups = (*(Vector128<float>*)first).ToVector256Unsafe();
        return Avx.InsertVector128(groups, *(Vector128<float>*)(first + 16), 1);
    }

    [MethodImpl(Compile.Inline)]
    public static void StoreGroups(Floats groups, byte* first, nint step)
    {
        *(Vector128<float>*)first = groups.GetLower();
        *(Vector128<float>*)(first + 4 * step) = Avx.ExtractVector128(groups, 1);
    }

    [MethodImpl(Compile.Inline)]
    public static int* AppendWhereNegative(int* next, Ints values, Ints tests)
    {
        // Each half is packed by a table of lane numbers, a byte each, and the upper half is joined on above the lower.
        ReadOnlySpan<uint> packings =
            [0, 0, 1, 0x100, 2, 0x200, 0x201, 0x20100, 3, 0x300, 0x301, 0x30100, 0x302, 0x30200, 0x30201, 0x3020100];
        int bits = (int)tests.ExtractMostSignificantBits();
        ulong upper = packings[(bits >> 4) & 15] | 0x04040404;
        ulong lanes = packings[bits & 15] | (upper << (8 * int.PopCount(bits & 15)));
        var order = Avx2.ConvertToVector256Int32(Vector128.CreateScalarUnsafe(lanes).AsByte());
        *(Ints*)next = Avx2.PermuteVar8x32(values, order);
        return next + int.PopCount(bits);
    }

    [MethodImpl(Compile.Inline)]
    public static Floats ZipLow(Floats a, Floats b) => Avx.UnpackLow(a, b);

    [MethodImpl(Compile.Inline)]
    public static Floats ZipHigh(Floats a, Floats b) => Avx.UnpackHigh(a, b);
}
