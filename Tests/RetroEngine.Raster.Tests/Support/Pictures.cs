using System.Runtime.InteropServices;

namespace RetroEngine.Raster.Tests;

/// <summary>Reads and compares pictures.</summary>
internal static class Pictures
{
    public const uint Black = 0xFF000000;
    public const uint Red = 0xFF0000FF;
    public const uint Green = 0xFF00FF00;
    public const uint Blue = 0xFFFF0000;
    public const uint White = 0xFFFFFFFF;

    public static byte[] Bytes(params uint[] pixels) => MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray();

    /// <summary>The pixels, top row first.</summary>
    public static uint[] Pixels(this Framebuffer picture)
    {
        var pixels = new uint[picture.Width * picture.Height];
        picture.ReadPixels(MemoryMarshal.AsBytes(pixels.AsSpan()));
        return pixels;
    }

    /// <summary>One pixel, with y counted from the bottom.</summary>
    public static uint At(this Renderer renderer, int x, int y) => renderer.Target.StoredRow(y)[x];

    public static int Channel(uint pixel, int channel) => (byte)(pixel >> 8 * channel);

    public static int Distance(uint a, uint b) =>
        Enumerable.Range(0, 4).Max(i => Math.Abs(Channel(a, i) - Channel(b, i)));

    /// <summary>The percentage of pixels that differ by the rule in Tests/Mesa/README.md.</summary>
    public static double Differing(uint[] actual, uint[] expected, int width, int reach = 0)
    {
        Assert.Equal(expected.Length, actual.Length);
        int wrong = Enumerable
            .Range(0, actual.Length)
            .Count(at =>
                actual[at] != expected[at]
                && !(IsNear(actual, expected, at, width, reach) && IsNear(expected, actual, at, width, reach)));
        return 100.0 * wrong / actual.Length;
    }

    private static bool IsNear(uint[] picture, uint[] other, int at, int width, int reach)
    {
        const int Tolerance = 6;
        var (y, x) = Math.DivRem(at, width);
        for (int channel = 0; channel < 3; channel++)
        {
            int low = 255, high = 0;
            for (int v = Math.Max(0, y - reach); v <= Math.Min(other.Length / width - 1, y + reach); v++)
            {
                for (int u = Math.Max(0, x - reach); u <= Math.Min(width - 1, x + reach); u++)
                {
                    low = Math.Min(low, Channel(other[v * width + u], channel));
                    high = Math.Max(high, Channel(other[v * width + u], channel));
                }
            }

            if (Channel(picture[at], channel) < low - Tolerance || Channel(picture[at], channel) > high + Tolerance)
            {
                return false;
            }
        }

        return true;
    }
}
