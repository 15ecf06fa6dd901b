using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector512<float>;
using Ints = System.Runtime.Intrinsics.Vector512<int>;
using Shorts = System.Runtime.Intrinsics.Vector512<short>;

namespace RetroEngine.Raster.Simd512;

/// <summary>The AVX-512 form of <see cref="Simd128.Lanes"/>, which describes each operation.</summary>
internal static unsafe class Lanes
{
    public const int Count = 16;

    [MethodImpl(Compile.Inline)]
    public static Floats Min(Floats a, Floats b) => Avx512F.Min(a, b);

    [MethodImpl(Compile.Inline)]
    public static Floats Max(Floats a, Floats b) => Avx512F.Max(a, b);

    [MethodImpl(Compile.Inline)]
    public static Ints Round(Floats value) => Avx512F.ConvertToVector512Int32(value);

    [MethodImpl(Compile.Inline)]
    public static Shorts Scale(Shorts a, Shorts b) => Avx512BW.MultiplyHighRoundScale(a, b);

    [MethodImpl(Compile.Inline)]
    public static Shorts AddSaturate(Shorts a, Shorts b) => Avx512BW.AddSaturate(a, b);

    [MethodImpl(Compile.Inline)]
    public static Shorts WeighPairs(Shorts weights, Shorts pairs) =>
        Avx512BW.MultiplyAddAdjacent(weights.AsByte(), pairs.AsSByte());

    [MethodImpl(Compile.Inline)]
    public static Shorts PickBytes(Ints value, int pattern) => Avx512BW.Shuffle(value.AsByte(), Vector512.Create(
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C,
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C,
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C,
        pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C).AsByte()).AsInt16();

    [MethodImpl(Compile.Inline)]
    public static Floats StepX(Floats value) =>
        Vector512.Shuffle(value, Vector512.Create(1, 1, 3, 3, 5, 5, 7, 7, 1, 1, 3, 3, 5, 5, 7, 7))
        - Vector512.Shuffle(value, Vector512.Create(0, 0, 2, 2, 4, 4, 6, 6, 0, 0, 2, 2, 4, 4, 6, 6));

    [MethodImpl(Compile.Inline)]
    public static Floats StepY(Floats value) =>
        Vector512.Shuffle(value, Vector512.Create(8, 8, 10, 10, 12, 12, 14, 14, 8, 8, 10, 10, 12, 12, 14, 14))
        - Vector512.Shuffle(value, Vector512.Create(0, 0, 2, 2, 4, 4, 6, 6, 0, 0, 2, 2, 4, 4, 6, 6));

    [MethodImpl(Compile.Inline)]
    public static Ints LookUp(int* table, Ints indices) => Avx512F.PermuteVar16x32(*(Ints*)table, indices);

    [MethodImpl(Compile.Inline)]
    public static Ints LoadBlock(uint* lower, uint* upper) =>
        Join(*(Vector256<int>*)lower, *(Vector256<int>*)upper);

    [MethodImpl(Compile.Inline)]
    public static void StoreBlock(Ints value, uint* lower, uint* upper)
    {
        *(Vector256<int>*)lower = value.GetLower();
        *(Vector256<int>*)upper = value.GetUpper();
    }

    [MethodImpl(Compile.Inline)]
    public static Ints Gather(uint* words, uint* indices) =>
        Join(Simd256.Lanes.Gather(words, indices), Simd256.Lanes.Gather(words, indices + 8));

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* start, uint* indices)
    {
        var groups = (*(Vector128<float>*)(start + indices[0])).ToVector256Unsafe().ToVector512Unsafe();
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(start + indices[4]), 1);
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(start + indices[8]), 2);
        return Avx512F.InsertVector128(groups, *(Vector128<float>*)(start + indices[12]), 3);
    }

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* addresses, uint offset)
    {
        var groups = (*(Vector128<float>*)(addresses[0] + offset)).ToVector256Unsafe().ToVector512Unsafe();
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(addresses[4] + offset), 1);
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(addresses[8] + offset), 2);
        return Avx512F.InsertVector128(groups, *(Vector128<float>*)(addresses[12] + offset), 3);
    }

    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(Vector4* first)
    {
        var groups = (*(Vector128<float>*)first).ToVector256Unsafe().ToVector512Unsafe();
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(first + 16), 1);
        groups = Avx512F.InsertVector128(groups, *(Vector128<float>*)(first + 32), 2);
        return Avx512F.InsertVector128(groups, *(Vector128<float>*)(first + 48), 3);
    }

    [MethodImpl(Compile.Inline)]
    public static void StoreGroups(Floats groups, byte* first, nint step)
    {
        *(Vector128<float>*)first = groups.GetLower().GetLower();
        *(Vector128<float>*)(first + 4 * step) = Avx512F.ExtractVector128(groups, 1);
        *(Vector128<float>*)(first + 8 * step) = Avx512F.ExtractVector128(groups, 2);
        *(Vector128<float>*)(first + 12 * step) = Avx512F.ExtractVector128(groups, 3);
    }

    [MethodImpl(Compile.Inline)]
    public static int* AppendWhereNegative(int* next, Ints values, Ints tests)
    {
        var kept = Vector512.LessThan(tests, Ints.Zero);
        *(Ints*)next = Avx512F.Compress(values, kept, values);
        return next + BitOperations.PopCount(kept.ExtractMostSignificantBits());
    }

    [MethodImpl(Compile.Inline)]
    public static Floats ZipLow(Floats a, Floats b) => Avx512F.UnpackLow(a, b);

    [MethodImpl(Compile.Inline)]
    public static Floats ZipHigh(Floats a, Floats b) => Avx512F.UnpackHigh(a, b);

    // Vector512.Create would insert both halves into an old value, which ties each turn of a loop to the last.
    [MethodImpl(Compile.Inline)]
    private static Ints Join(Vector256<int> lower, Vector256<int> upper) =>
        Avx512F.InsertVector256(lower.ToVector512Unsafe(), upper, 1);
}
