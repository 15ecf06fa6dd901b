using System.Runtime.InteropServices;

namespace RetroEngine;

/// <content>Text and images, which are laid over the canvas by their opacity.</content>
public sealed partial class PixelCanvas
{
    private Font BuiltInFont => field ??= Font.CreateBuiltIn();

    /// <summary>Writes text with the top left of its first line at a pixel, and returns its width.</summary>
    /// <param name="text">The text; a line feed starts a new line.</param>
    /// <param name="x">The left edge.</param>
    /// <param name="y">The top edge.</param>
    /// <param name="color">The colour of the letters.</param>
    /// <param name="size">Its size in pixels, or 0 for the font's own. The built-in font is 12, 24 and so on.</param>
    /// <param name="font">The font; the built-in one if null.</param>
    public int Text(ReadOnlySpan<char> text, int x, int y, Color color, int size = 0, Font? font = null)
    {
        var face = (font ?? BuiltInFont).At(size);
        long top = y;
        int width = 0;
        Dip(color);
        foreach (var line in new TextLines(text, face, wrapWidth: 0))
        {
            width = Math.Max(width, StampLine(line, face, x, top));
            top += face.LineHeight;
        }

        return width;
    }

    /// <summary>Draws an image with its top left at a pixel.</summary>
    public void Image(Image image, int x, int y)
    {
        ArgumentNullException.ThrowIfNull(image);
        Dip(Color.White);
        Stamp(image, new Rect(0, 0, image.Width, image.Height), x, y, scale: 1);
    }

    /// <summary>Lays a tinted texel over a pixel that may itself be partly clear.</summary>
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

    /// <returns>The line's width.</returns>
    private int StampLine(ReadOnlySpan<char> line, Typeface face, long left, long top)
    {
        var cursor = new TextCursor(face);
        foreach (var character in line.EnumerateRunes())
        {
            var (glyph, along) = cursor.Step(character);
            if (glyph.Width > 0)
            {
                var source = new Rect(glyph.X, glyph.Y, glyph.Width, glyph.Height);
                var (x, y) = (left + along + (glyph.OffsetX * face.Scale), top + (glyph.OffsetY * face.Scale));
                Stamp(face.Pages.Data.Pages[glyph.Page], source, x, y, face.Scale);
            }
        }

        return cursor.X;
    }

    private void Stamp(Image image, Rect source, long left, long top, int scale)
    {
        long right = Math.Min(left + ((long)source.Width * scale), Size.X);
        long bottom = Math.Min(top + ((long)source.Height * scale), Size.Y);
        for (long y = Math.Max(top, 0); y < bottom && right > 0 && left < right; y++)
        {
            int sourceRow = (int)source.Y + (int)((y - top) / scale);
            var from = MemoryMarshal.Cast<byte, uint>(image.Row(sourceRow))[(int)source.X..];
            var to = Row((int)y);
            for (int x = (int)Math.Max(left, 0); x < right; x++)
            {
                to[x] = Over(from[(int)((x - left) / scale)], _ink, to[x]);
            }
        }
    }
}
