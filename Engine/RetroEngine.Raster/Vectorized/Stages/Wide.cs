using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;

namespace RetroEngine.Raster.Simd128;

/// <summary>Arithmetic that the stages share. None of it uses an estimate or a fused multiply and add.</summary>
internal static unsafe class Wide
{
    public const int BlockWidth = Lanes.Count / 2;
    public const int AllLanes = (1 << Lanes.Count) - 1;

    private const int ExponentBias = 127;
    private const int MantissaBits = 23;

    /// <summary>Each lane's x within its block.</summary>
    public static Floats LaneX
    {
        [MethodImpl(Compile.Inline)]
        get => Vector128.ConvertToSingle(Ints.Indices & Vector128.Create(BlockWidth - 1));
    }

    /// <summary>Each lane's y within its block.</summary>
    public static Floats LaneY
    {
        [MethodImpl(Compile.Inline)]
        get => Vector128.ConvertToSingle(Ints.Indices & Vector128.Create(BlockWidth)) * (1f / BlockWidth);
    }

    /// <summary>Each lane's bit in a block's mask.</summary>
    public static Ints LaneBits
    {
        [MethodImpl(Compile.Inline)]
        get => Lanes.Round(((Ints.Indices + Vector128.Create(ExponentBias)) << MantissaBits).AsSingle());
    }

    [MethodImpl(Compile.Inline)]
    public static int Bits(Ints mask) => (int)mask.ExtractMostSignificantBits();

    [MethodImpl(Compile.Inline)]
    public static Ints Mask(int bits, Ints laneBits) => Vector128.Equals(Vector128.Create(bits) & laneBits, laneBits);

    /// <summary>Clamps to 0..1, with NaN as 0.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Saturate(Floats value) => Lanes.Min(Lanes.Max(value, Floats.Zero), Floats.One);

    /// <summary>A plane of a triangle's column in the <see cref="Packet"/>, at x and y from its origin.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Plane(float* plane, Floats x, Floats y) =>
        x * Vector128.Create(plane[Packet.Size])
        + y * Vector128.Create(plane[2 * Packet.Size])
        + Vector128.Create(*plane);

    [MethodImpl(Compile.Inline)]
    public static Ints Passes(Ints difference, RangeTest test) =>
        Vector128.LessThan(difference + Vector128.Create(test.Bias), Vector128.Create(test.Limit));

    /// <summary>Two to a power, to about one part in 10,000.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Exp2(Floats power)
    {
        power = Lanes.Min(Lanes.Max(power, Vector128.Create(-40f)), Vector128.Create(40f));
        var whole = Lanes.Round(power);
        var x = power - Vector128.ConvertToSingle(whole);
        var near =
            ((x * 0.0551717f + Vector128.Create(0.2426111f)) * x + Vector128.Create(0.6932610f)) * x + Floats.One;
        return (near.AsInt32() + (whole << MantissaBits)).AsSingle();
    }

    /// <summary>A positive value to a power; closest where the value is near 1, as highlights need.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Pow(Floats value, float power)
    {
        const int RootOfHalf = 0x3F3504F3;
        var twos = (value.AsInt32() - Vector128.Create(RootOfHalf)) >> MantissaBits;
        var x = (value.AsInt32() - (twos << MantissaBits)).AsSingle() - Floats.One;
        var log = (((x * -0.3277708f + Vector128.Create(0.5112727f)) * x + Vector128.Create(-0.7242970f)) * x
            + Vector128.Create(1.4422704f)) * x;
        return Exp2((log + Vector128.ConvertToSingle(twos)) * power);
    }

    /// <summary>The amount of fog at a depth, from 0 to 1.</summary>
    [MethodImpl(Compile.Inline)]
    public static Floats Fog(Floats depth, FogCurve* curve)
    {
        var x = Vector128.Abs(depth) * curve->Scale;
        if (curve->Mode == FogMode.Linear)
        {
            return Saturate(x + Vector128.Create(curve->Bias));
        }

        return Saturate(Floats.One - Exp2(-(curve->Mode == FogMode.Exp ? x : x * x)));
    }
}
