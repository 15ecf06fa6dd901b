using System.Runtime.InteropServices;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

/// <summary>Turns the engine's pixels into Avalonia's.</summary>
internal static class Pictures
{
    public static WriteableBitmap From(Image image) =>
        Fill(null, image.Pixels, image.Width, image.Height, AlphaFormat.Unpremul);

    public static WriteableBitmap From(Raster.Texture texture) =>
        Fill(null, MemoryMarshal.AsBytes(texture.Level(0)), texture.Width, texture.Height, AlphaFormat.Unpremul);

    public static Bitmap Logo()
    {
        var logo = new RenderTargetBitmap(new PixelSize(64, 64));
        using var context = logo.CreateDrawingContext();
        context.DrawRectangle(Palette.Panel, null, new Rect(logo.Size), 12, 12);
        context.DrawIcon(IconKind.CubeOutline, Palette.Accent, new Point(32, 32), 56);
        return logo;
    }

    /// <summary>Copies RGBA rows into a bitmap, which is replaced if it has another size.</summary>
    public static WriteableBitmap Fill(
        WriteableBitmap? bitmap, ReadOnlySpan<byte> pixels, int width, int height, AlphaFormat alpha)
    {
        if (bitmap?.PixelSize != new PixelSize(width, height))
        {
            bitmap?.Dispose();
            bitmap = new WriteableBitmap(new PixelSize(width, height), new Vector(96, 96), PixelFormat.Rgba8888, alpha);
        }

        using var target = bitmap!.Lock();
        byte[] row = new byte[width * 4];
        for (int y = 0; y < height; y++)
        {
            pixels.Slice(y * row.Length, row.Length).CopyTo(row);
            Marshal.Copy(row, 0, target.Address + (y * target.RowBytes), row.Length);
        }

        return bitmap;
    }
}
