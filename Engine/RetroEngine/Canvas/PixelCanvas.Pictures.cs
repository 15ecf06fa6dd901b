using System.Runtime.InteropServices;

namespace RetroEngine;

/// <content>Text and images, which are laid over the canvas by their opacity.</content>
public sealed partial class PixelCanvas
{
    private Font? _builtInFont;

    /// <summary>Writes text with the top left of its first line at a pixel, and returns its width.</summary>
    /// <param name="text">The text; a line feed starts a new line.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="color">The colour of the letters.</param>
    /// <param name="size">The size in pixels, or 0 for the font's own. The built-in font is 12, 24, 36 and so
    /// on.</param>
    /// <param name="font">The font; the built-in one if null.</param>
    public int Text(ReadOnlySpan<char> text, int x, int y, Color color, int size = 0, Font? font = null)
    {
        var face = (font ?? (_builtInFont ??= new Font(PixelFont.Create()))).At(size);
        var (top, width) = ((long)y, 0);
        Dip(color);
        foreach (var line in new TextLines(text, face, 0))
        {
            var (previous, pen) = (0, 0);
            foreach (var character in line.EnumerateRunes())
            {
                var (glyph, along) = face.Step(character, ref previous, ref pen);
                if (glyph.Width > 0)
                {
                    var source = new Rect(glyph.X, glyph.Y, glyph.Width, glyph.Height);
                    long left = (long)x + along + (glyph.OffsetX * face.Scale);
                    Stamp(
                        face.Pages.Data.Pages[glyph.Page],
                        source,
                        left,
                        top + (glyph.OffsetY * face.Scale),
                        face.Scale);
                }
            }

            (top, width) = (top + face.LineHeight, Math.Max(width, pen));
        }

        return width;
    }

    /// <summary>Draws an image with its top left at a pixel.</summary>
    public void Image(Image image, int x, int y) =>
        Dip(Color.White).Stamp(image, new Rect(0, 0, image.Width, image.Height), x, y, 1);

    private static uint Over(uint texel, uint tint, uint under)
    {
        uint alpha = (texel >> 24) * (tint >> 24) / 255;
        uint left = (under >> 24) * (255 - alpha) / 255;
        uint result = (alpha + left) << 24;
        for (int shift = 0; shift < 24 && alpha > 0; shift += 8)
        {
            uint channel = ((texel >> shift) & 255) * ((tint >> shift) & 255) / 255;
            result |= (((channel * alpha) + (((under >> shift) & 255) * left)) / (alpha + left)) << shift;
        }

        return alpha > 0 ? result : under;
    }

    private void Stamp(Image image, Rect source, long left, long top, int scale)
    {
        long right = Math.Min(left + ((long)source.Width * scale), Size.X);
        long bottom = Math.Min(top + ((long)source.Height * scale), Size.Y);
        for (long y = Math.Max(top, 0); y < bottom && right > 0 && left < right; y++)
        {
            var from =
                MemoryMarshal.Cast<byte, uint>(image.Row((int)source.Y + (int)((y - top) / scale)))[(int)source.X..];
            var to = Row((int)y);
            for (int x = (int)Math.Max(left, 0); x < right; x++)
            {
                to[x] = Over(from[(int)((x - left) / scale)], _ink, to[x]);
            }
        }
    }
}
