using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>
/// The operations that differ from one vector width to the next. This is the form for ARM, older x86 and CPUs with no
/// vectors, and its portable branches define what the wider forms must give, NaN and overflow included.
/// </summary>
internal static unsafe class Lanes
{
    public const int Count = 4;

    /// <summary>The first value if it is less, and otherwise the second, which is how NaN is weeded out.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Min(Floats a, Floats b) =>
        Sse.IsSupported ? Sse.Min(a, b) : Vector128.ConditionalSelect(Vector128.LessThan(a, b), a, b);

    /// <summary>The first value if it is greater, and otherwise the second.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Max(Floats a, Floats b) =>
        Sse.IsSupported ? Sse.Max(a, b) : Vector128.ConditionalSelect(Vector128.GreaterThan(a, b), a, b);

    /// <summary>The nearest integer, even at a tie; the lowest integer for what does not fit.</summary>
    [MethodImpl(Compile.Inline)]
    public static Ints Round(Floats value) => Sse2.IsSupported
        ? Sse2.ConvertToVector128Int32(value)
        : Vector128.ConditionalSelect(
            Vector128.LessThan(Vector128.Abs(value), Vector128.Create(2147483648f)).AsInt32(),
            Vector128.ConvertToInt32(Vector128.Round(value)),
            Vector128.Create(int.MinValue));

    /// <summary>The rounded product of 15-bit fractions. The two may not both be the lowest value.</summary>
    [MethodImpl(Compile.Inline)]
    public static Shorts Scale(Shorts a, Shorts b) =>
        Ssse3.IsSupported ? Ssse3.MultiplyHighRoundScale(a, b)
        : AdvSimd.IsSupported ? AdvSimd.MultiplyRoundedDoublingSaturateHigh(a, b)
        : PortableScale(a, b);

    [MethodImpl(Compile.Inline)]
    public static Shorts AddSaturate(Shorts a, Shorts b) =>
        Sse2.IsSupported ? Sse2.AddSaturate(a, b)
        : AdvSimd.IsSupported ? AdvSimd.AddSaturate(a, b)
        : Vector128.AddSaturate(a, b);

    /// <summary>Sums each pair of signed bytes times a pair of unsigned weights, which add up to 128 at most.</summary>
    [MethodImpl(Compile.Inline)]
    public static Shorts WeighPairs(Shorts weights, Shorts pairs) => Ssse3.IsSupported
        ? Ssse3.MultiplyAddAdjacent(weights.AsByte(), pairs.AsSByte())
        : (weights & Vector128.Create((short)255)) * (pairs << 8 >> 8) + (weights >>> 8) * (pairs >> 8);

    /// <summary>Rearranges the bytes of each lane by a constant pattern of four indices from 0 to 3.</summary>
    [MethodImpl(Compile.Inline)]
    public static Shorts PickBytes(Ints value, int pattern)
    {
        var indices = Vector128.Create(pattern, pattern + 0x04040404, pattern + 0x08080808, pattern + 0x0C0C0C0C);
        return Vector128.ShuffleNative(value.AsByte(), indices.AsByte()).AsInt16();
    }

    /// <summary>For each 2x2 square of a block, the change from its first pixel to the next along x.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats StepX(Floats value) =>
        Vector128.Shuffle(value, Vector128.Create(1)) - Vector128.Shuffle(value, Vector128.Create(0));

    /// <summary>For each 2x2 square of a block, the change from its first pixel to the one above.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats StepY(Floats value) =>
        Vector128.Shuffle(value, Vector128.Create(2)) - Vector128.Shuffle(value, Vector128.Create(0));

    /// <summary>Looks up a table of 16 words by indices that are the same across each 2x2 square.</summary>
    [MethodImpl(Compile.Inline)]
    public static Ints LookUp(int* table, Ints indices) => Vector128.Create(table[indices.ToScalar()]);

    [MethodImpl(Compile.Inline)]
    public static Ints LoadBlock(uint* lower, uint* upper) => Vector128.Create(*(long*)lower, *(long*)upper).AsInt32();

    [MethodImpl(Compile.Inline)]
    public static void StoreBlock(Ints value, uint* lower, uint* upper)
    {
        *(long*)lower = value.AsInt64()[0];
        *(long*)upper = value.AsInt64()[1];
    }

    /// <summary>Reads a word for each lane; one at a time, which beats the gather instructions of many CPUs.</summary>
    [MethodImpl(Compile.Inline)]
    public static Ints Gather(uint* words, uint* indices) =>
        Vector128.Create(words[indices[0]], words[indices[1]], words[indices[2]], words[indices[3]]).AsInt32();

    /// <summary>
    /// Reads groups of four words, for every fourth lane from the first index on, at multiples of 8 bytes.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* start, uint* indices) => *(Floats*)(start + indices[0]);

    /// <summary>Reads groups of four words, for every fourth lane from the first address on.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(ulong* addresses, uint offset) => *(Floats*)(addresses[0] + offset);

    /// <summary>Reads a group of four words from every fourth input vertex.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats LoadGroups(Vector4* first) => *(Floats*)first;

    /// <summary>Writes groups of four words, for every fourth lane from the first address on.</summary>
    [MethodImpl(Compile.Inline)]
    public static void StoreGroups(Floats groups, byte* first, nint step) => *(Floats*)first = groups;

    /// <summary>
    /// Writes the values whose tests are negative, perhaps with others after them, and returns their end.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static int* AppendWhereNegative(int* next, Ints values, Ints tests)
    {
        uint bits = tests.ExtractMostSignificantBits();
        *next = values[0];
        next += bits & 1;
        *next = values[1];
        next += (bits >> 1) & 1;
        *next = values[2];
        next += (bits >> 2) & 1;
        *next = values[3];
        return next + (bits >> 3);
    }

    /// <summary>Within each group of four: a0 b0 a1 b1.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats ZipLow(Floats a, Floats b) =>
        Sse.IsSupported ? Sse.UnpackLow(a, b)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(a, b)
        : Zip(a.AsInt32(), b.AsInt32(), 0);

    /// <summary>Within each group of four: a2 b2 a3 b3.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats ZipHigh(Floats a, Floats b) =>
        Sse.IsSupported ? Sse.UnpackHigh(a, b)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(a, b)
        : Zip(a.AsInt32(), b.AsInt32(), 2);

    private static Floats Zip(Ints a, Ints b, int first) =>
        Vector128.Create(a[first], b[first], a[first + 1], b[first + 1]).AsSingle();

    private static Shorts PortableScale(Shorts a, Shorts b)
    {
        var result = Shorts.Zero;
        for (int i = 0; i < Shorts.Count; i++)
        {
            ((short*)&result)[i] = (short)((((short*)&a)[i] * ((short*)&b)[i] + 0x4000) >> 15);
        }

        return result;
    }
}
