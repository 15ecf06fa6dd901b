using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>Window coordinates in 256ths of a pixel, moved so that pixel centres are at multiples of 256.</summary>
internal static class Subpixel
{
    public const int Bits = 8;
    public const int One = 1 << Bits;

    /// <summary>The farthest, in pixels, that a vertex may be from the origin without being clipped.</summary>
    public const float GuardBand = 16000;

    [MethodImpl(Compile.Inline)]
    public static int Snap(float window) => float.ConvertToIntegerNative<int>(MathF.Round(window * One)) - One / 2;

    /// <summary>The first pixel whose centre is at or past a snapped coordinate.</summary>
    [MethodImpl(Compile.Inline)]
    public static int FirstPixel(int snapped) => (snapped + One - 1) >> Bits;

    [MethodImpl(Compile.Inline)]
    public static bool IsInGuardBand(Vector4 window) =>
        MathF.Abs(window.X) <= GuardBand && MathF.Abs(window.Y) <= GuardBand;
}
