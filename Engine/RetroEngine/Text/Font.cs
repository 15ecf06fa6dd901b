namespace RetroEngine;

/// <summary>
/// A TrueType or OpenType font, which is drawn at sizes up to 256 pixels, or a bitmap font, which is enlarged by whole
/// numbers.
/// </summary>
public sealed class Font
{
    internal const int MaxSize = 256;

    private readonly Dictionary<int, Typeface> _sizes = [];
    private readonly OpenTypeFile? _outlines;

    /// <summary>A bitmap font's only size, or the one at which an outline font was checked as it was loaded.</summary>
    private readonly GlyphPages _own;

    private Font(FontData data, OpenTypeFile? outlines)
    {
        _own = new GlyphPages(data);
        _outlines = outlines;
    }

    internal static Font CreateBuiltIn() => new(PixelFont.Create(), outlines: null);

    internal static Font Load(AssetContext context)
    {
        var data = FontImporter.Import(context, context.Path);
        var outlines = data is OutlineFont ? new OpenTypeFile(context.ReadBytes(context.Path), context.Path) : null;
        return new Font(data, outlines);
    }

    /// <summary>The font at a size in pixels, or at its own size for 0.</summary>
    internal Typeface At(int size)
    {
        size = Math.Clamp(size, 0, MaxSize);
        if (_outlines is null || size == 0)
        {
            int line = Math.Max(_own.Data.LineHeight, 1);
            return new Typeface(_own, Math.Max((size + (line / 2)) / line, 1));
        }

        size = Stepped(size);
        if (!_sizes.TryGetValue(size, out var face))
        {
            face = new Typeface(Rasterize(_outlines, size), Scale: 1);
            _sizes.Add(size, face);
        }

        return face;
    }

    // Large sizes come in steps, so that every size can be kept, and an animated one is never drawn twice.
    private static int Stepped(int size)
    {
        int step = size switch
        {
            <= 64 => 1,
            <= 128 => 4,
            _ => 16,
        };
        return (size + (step / 2)) / step * step;
    }

    private GlyphPages Rasterize(OpenTypeFile outlines, int size)
    {
        try
        {
            return new GlyphPages(new OutlineFont(outlines, size));
        }
        catch (ContentException)
        {
            // Its glyphs are too large at this size. Text is being drawn, so there is no load to fail.
            return _own;
        }
    }
}
