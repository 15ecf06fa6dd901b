using StbImageWriteSharp;

namespace RetroEngine.Assets;

/// <summary>Writes PNG files.</summary>
internal static class Png
{
    /// <summary>Encodes a picture, as plain RGB when <paramref name="alpha"/> is false.</summary>
    public static byte[] Encode(Image image, bool alpha = true)
    {
        byte[] pixels = alpha ? image.Pixels : WithoutAlpha(image.Pixels);
        var components = alpha ? ColorComponents.RedGreenBlueAlpha : ColorComponents.RedGreenBlue;
        using var stream = new MemoryStream();
        new ImageWriter().WritePng(pixels, image.Width, image.Height, components, stream);
        return stream.ToArray();
    }

    private static byte[] WithoutAlpha(byte[] rgba)
    {
        byte[] rgb = new byte[rgba.Length / 4 * 3];
        for (int pixel = 0; pixel < rgba.Length / 4; pixel++)
        {
            rgba.AsSpan(pixel * 4, 3).CopyTo(rgb.AsSpan(pixel * 3));
        }

        return rgb;
    }
}
