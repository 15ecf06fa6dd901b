namespace RetroEngine;

/// <summary>A TrueType font, which takes any size, or a bitmap font, which is enlarged by whole numbers.</summary>
public sealed class Font
{
    internal const int LargestSize = 256;

    private const int UsualOutlineSize = 16;
    private const int MostSizesKept = 32;

    private readonly Dictionary<int, Typeface> _sizes = [];
    private readonly OpenTypeFile? _outlines;
    private readonly GlyphPages? _bitmap;

    internal Font(FontData bitmap) => _bitmap = new GlyphPages(bitmap);

    private Font(OpenTypeFile outlines) => _outlines = outlines;

    internal static Font Load(AssetContext context)
    {
        var data = FontImporter.Import(context, context.Path);
        return data is OutlineFont
            ? new Font(new OpenTypeFile(context.ReadBytes(context.Path), context.Path))
            : new Font(data);
    }

    /// <summary>The font at a size in pixels, or at its own size for 0.</summary>
    internal Typeface At(int size)
    {
        size = Math.Clamp(size, 0, LargestSize);
        if (_bitmap is not null)
        {
            int line = Math.Max(_bitmap.Data.LineHeight, 1);
            return new Typeface(_bitmap, Math.Max((size + (line / 2)) / line, 1));
        }

        if (!_sizes.TryGetValue(size, out var face))
        {
            // An animated size would otherwise keep an atlas for each step.
            if (_sizes.Count == MostSizesKept)
            {
                _sizes.Clear();
            }

            face = new Typeface(new GlyphPages(new OutlineFont(_outlines!, size == 0 ? UsualOutlineSize : size)), 1);
            _sizes.Add(size, face);
        }

        return face;
    }
}
