using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector128<float>;
using Ints = System.Runtime.Intrinsics.Vector128<int>;
using Shorts = System.Runtime.Intrinsics.Vector128<short>;

namespace RetroEngine.Raster.Simd128;

/// <summary>A vector's worth of <see cref="PackedColor"/>: 15-bit channels, with each pixel in its own lane.</summary>
internal unsafe struct Colors
{
    public Shorts RedBlue;
    public Shorts GreenAlpha;

    [MethodImpl(Compile.Inline)]
    public Colors(Shorts redBlue, Shorts greenAlpha)
    {
        RedBlue = redBlue;
        GreenAlpha = greenAlpha;
    }

    [MethodImpl(Compile.Inline)]
    public Colors(PackedColor* color)
    {
        RedBlue = Vector128.Create(*(int*)color).AsInt16();
        GreenAlpha = Vector128.Create(((int*)color)[1]).AsInt16();
    }

    public static Shorts One => Vector128.Create(PackedColor.One);

    /// <summary>Selects the alpha half of <see cref="GreenAlpha"/>.</summary>
    public static Shorts AlphaMask => Vector128.Create(-0x10000).AsInt16();

    /// <summary>Alpha in both halves of each lane.</summary>
    public readonly Shorts Alpha
    {
        [MethodImpl(Compile.Inline)]
        get => Lanes.PickBytes(GreenAlpha.AsInt32(), 0x03020302);
    }

    /// <summary>A float from -1 to just under 1, as a 15-bit fraction in both halves of its lane.</summary>
    [MethodImpl(Compile.Inline)]
    public static Shorts Fraction(Floats value)
    {
        // Adding 384 leaves a float whose last place is worth 2^-15.
        var shifted = Lanes.Min(value, Vector128.Create(PackedColor.One / 32768f)) + Vector128.Create(384f);
        return Lanes.PickBytes(shifted.AsInt32(), 0x01000100);
    }

    [MethodImpl(Compile.Inline)]
    public static Shorts Pair(Floats low, Floats high) =>
        (Lanes.Round(Wide.Saturate(low) * PackedColor.One) | Lanes.Round(Wide.Saturate(high) * PackedColor.One) << 16)
        .AsInt16();

    [MethodImpl(Compile.Inline)]
    public static Floats Low(Shorts pair) =>
        Vector128.ConvertToSingle(pair.AsInt32() & Vector128.Create(0xFFFF)) * (1f / PackedColor.One);

    [MethodImpl(Compile.Inline)]
    public static Floats High(Shorts pair) => Vector128.ConvertToSingle(pair.AsInt32() >> 16) * (1f / PackedColor.One);

    [MethodImpl(Compile.Inline)]
    public static Colors FromBytes(Ints rgba) =>
        new(Lanes.PickBytes(rgba, 0x02020000) >>> 1, Lanes.PickBytes(rgba, 0x03030101) >>> 1);

    [MethodImpl(Compile.Inline)]
    public static Colors operator *(Colors a, Colors b) =>
        new(Lanes.Scale(a.RedBlue, b.RedBlue), Lanes.Scale(a.GreenAlpha, b.GreenAlpha));

    /// <summary>The sum, which stops at one.</summary>
    [MethodImpl(Compile.Inline)]
    public static Colors operator +(Colors a, Colors b) =>
        new(Lanes.AddSaturate(a.RedBlue, b.RedBlue), Lanes.AddSaturate(a.GreenAlpha, b.GreenAlpha));

    /// <summary>The difference, which may be negative.</summary>
    [MethodImpl(Compile.Inline)]
    public static Colors operator -(Colors a, Colors b) => new(a.RedBlue - b.RedBlue, a.GreenAlpha - b.GreenAlpha);

    [MethodImpl(Compile.Inline)]
    public static Shorts Mix(Shorts from, Shorts to, Shorts amount) => from + Lanes.Scale(to - from, amount);

    [MethodImpl(Compile.Inline)]
    public readonly Colors Inverted() => new(One - RedBlue, One - GreenAlpha);

    [MethodImpl(Compile.Inline)]
    public readonly Colors NotNegative() =>
        new(Vector128.Max(RedBlue, Shorts.Zero), Vector128.Max(GreenAlpha, Shorts.Zero));

    [MethodImpl(Compile.Inline)]
    public readonly Colors WithAlphaOf(Colors other) =>
        new(RedBlue, Vector128.ConditionalSelect(AlphaMask, other.GreenAlpha, GreenAlpha));

    [MethodImpl(Compile.Inline)]
    public readonly Ints ToBytes()
    {
        var redBlue = Lanes.Scale(RedBlue, Vector128.Create((short)255));
        var greenAlpha = Lanes.Scale(GreenAlpha, Vector128.Create((short)255));
        return (redBlue | (greenAlpha << 8)).AsInt32();
    }

    [MethodImpl(Compile.Inline)]
    public readonly Ints AlphaByte() => Lanes.Scale(GreenAlpha, Vector128.Create((short)255)).AsInt32() >>> 16;
}
