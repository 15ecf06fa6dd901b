using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine.Raster;

/// <summary>A colour as the pixel stages hold it: 15-bit channels, two to a word.</summary>
internal record struct PackedColor(int RedBlue, int GreenAlpha)
{
    public const short One = short.MaxValue;

    public static PackedColor White => new(One | One << 16, One | One << 16);

    [MethodImpl(Compile.Inline)]
    public static PackedColor From(Vector4 color)
    {
        var channels = Rgba.Scale(color, One);
        return new PackedColor(channels[0] | channels[2] << 16, channels[1] | channels[3] << 16);
    }

    [MethodImpl(Compile.Inline)]
    public readonly Vector4 ToVector() => Vector128.ConvertToSingle(
        Vector128.Create(RedBlue & One, GreenAlpha & One, RedBlue >> 16, GreenAlpha >> 16)).AsVector4() * (1f / One);
}
