using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Pictures that are worked out from a texture: its mipmaps and its normal map.</summary>
internal static class TextureImages
{
    /// <summary>Averages 2x2 texels, spaced evenly over the source even when one of its sides is odd.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Halve(ReadOnlySpan<uint> source, int sourceWidth, Span<uint> half, int width)
    {
        const uint Even = 0x00FF00FF;
        int sourceHeight = source.Length / sourceWidth;
        int height = half.Length / width;
        for (int y = 0; y < height; y++)
        {
            int top = First(y, height, sourceHeight);
            var upper = source.Slice(top * sourceWidth, sourceWidth);
            var lower = source.Slice(Math.Min(top + 1, sourceHeight - 1) * sourceWidth, sourceWidth);
            for (int x = 0; x < width; x++)
            {
                int left = First(x, width, sourceWidth);
                int right = Math.Min(left + 1, sourceWidth - 1);
                uint a = upper[left], b = upper[right], c = lower[left], d = lower[right];
                uint redBlue = (a & Even) + (b & Even) + (c & Even) + (d & Even) + 0x00020002;
                uint greenAlpha = (a >> 8 & Even) + (b >> 8 & Even) + (c >> 8 & Even) + (d >> 8 & Even) + 0x00020002;
                half[y * width + x] = redBlue >> 2 & Even | (greenAlpha >> 2 & Even) << 8;
            }
        }
    }

    public static byte[] Normals(int width, int height, ReadOnlySpan<byte> rgba, float depth)
    {
        var bytes = new byte[width * height * 4];
        var normals = MemoryMarshal.Cast<byte, uint>(bytes.AsSpan());
        float scale = depth / (2 * 3 * 255);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int left = Brightness(rgba, y * width + (x + width - 1) % width);
                int right = Brightness(rgba, y * width + (x + 1) % width);
                int before = Brightness(rgba, (y + height - 1) % height * width + x);
                int after = Brightness(rgba, (y + 1) % height * width + x);
                var normal = PortableMath.Normalize(new Vector3((left - right) * scale, (before - after) * scale, 1));
                normals[y * width + x] = Rgba.Pack(new Vector4(normal * 0.5f + new Vector3(0.5f), 1));
            }
        }

        return bytes;
    }

    private static int First(int index, int count, int sourceCount) =>
        2 * index + (sourceCount > 2 * count && 2 * index >= count ? 1 : 0);

    private static int Brightness(ReadOnlySpan<byte> rgba, int pixel) =>
        rgba[pixel * 4] + rgba[pixel * 4 + 1] + rgba[pixel * 4 + 2];
}
