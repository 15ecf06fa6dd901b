using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RetroEngine.Raster;

/// <summary>Colours as four bytes in a word, red lowest.</summary>
internal static class Rgba
{
    [MethodImpl(Compile.Inline)]
    public static uint Pack(Vector4 color)
    {
        var bytes = Scale(color, 255);
        return (uint)(bytes[0] | bytes[1] << 8 | bytes[2] << 16 | bytes[3] << 24);
    }

    public static Vector4 Unpack(uint color) =>
        new Vector4(color & 255, color >> 8 & 255, color >> 16 & 255, color >> 24) / 255;

    /// <summary>Clamps each channel to 0..1, with NaN as 0, and rounds it to a whole share of one.</summary>
    [MethodImpl(Compile.Inline)]
    public static Vector128<int> Scale(Vector4 color, float one)
    {
        var channels = color.AsVector128();
        channels = Vector128.MinNative(channels & Vector128.GreaterThan(channels, default), Vector128<float>.One);
        return Vector128.ConvertToInt32Native(Vector128.Round(channels * one));
    }

    /// <summary>All the bits of some channels.</summary>
    public static uint Mask(ColorChannels channels)
    {
        uint bits = (uint)channels;
        uint lowestOfEachByte = (bits & 1) | (bits & 2) << 7 | (bits & 4) << 14 | (bits & 8) << 21;
        return lowestOfEachByte * 255;
    }
}
