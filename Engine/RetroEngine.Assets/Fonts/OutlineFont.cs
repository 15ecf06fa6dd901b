using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>
/// A TrueType font at one size. It draws a page of neighbouring characters when one is first asked for.
/// </summary>
internal sealed class OutlineFont : FontData
{
    private const int LargestGlyphInEms = 8;

    private readonly TrueTypeFile _file;
    private readonly TrueTypeKerning _kerning;
    private readonly int _pixelSize;
    private readonly int _pageCharacters;
    private readonly Dictionary<int, Glyph> _glyphs = [];
    private readonly Dictionary<(int, int), int> _pairs = [];
    private readonly HashSet<int> _drawnPages = [];
    private long _pixelsDrawn;

    public OutlineFont(TrueTypeFile file, int pixelSize)
    {
        (_file, _kerning, _pixelSize) = (file, new TrueTypeKerning(file), pixelSize);
        _pageCharacters = pixelSize <= 48 ? 128 : 8;
        Ascent = (int)MathF.Ceiling(Pixels(file.Ascender));
        LineHeight = Math.Max(Ascent + (int)MathF.Ceiling(Pixels(file.LineGap - file.Descender)), 1);

        // Damage to the common letters is a fault of loading; elsewhere it costs only the glyphs concerned.
        for (int page = 0; page < 128 / _pageCharacters; page++)
        {
            DrawPage(page);
        }
    }

    public override bool TryGetGlyph(int codePoint, out Glyph glyph)
    {
        if (codePoint >= 0 && !_drawnPages.Contains(codePoint / _pageCharacters))
        {
            try
            {
                DrawPage(codePoint / _pageCharacters);
            }
            catch (ContentException)
            {
                // Text is being drawn, so there is no load to fail: these characters show as the stand-in.
            }
        }

        return _glyphs.TryGetValue(codePoint, out glyph);
    }

    public override int Kerning(int left, int right)
    {
        if (!_pairs.TryGetValue((left, right), out int amount))
        {
            try
            {
                amount = (int)MathF.Round(Pixels(_kerning.Between(_file.GlyphOf(left), _file.GlyphOf(right))));
            }
            catch (ContentException)
            {
                // A damaged pair is set without kerning.
            }

            _pairs[(left, right)] = amount;
        }

        return amount;
    }

    private float Pixels(float units) => units * _pixelSize / _file.UnitsPerEm;

    private void DrawPage(int page)
    {
        _drawnPages.Add(page);
        var drawn = new List<DrawnGlyph>();
        for (int codePoint = page * _pageCharacters; codePoint < (page + 1) * _pageCharacters; codePoint++)
        {
            if (codePoint >= ' ' && _file.GlyphOf(codePoint) is > 0 and int glyph)
            {
                drawn.Add(Draw(codePoint, glyph));
            }
        }

        if (drawn.Count > 0)
        {
            GlyphAtlas.AddPage(this, _glyphs, drawn);
        }
    }

    private DrawnGlyph Draw(int codePoint, int glyph)
    {
        int advance = (int)MathF.Round(Pixels(_file.Advance(glyph)));
        var outline = new TrueTypeOutline(_file);
        outline.Add(glyph);
        var points = CollectionsMarshal.AsSpan(outline.Points);
        var (low, high) = (new Vector2(float.MaxValue), new Vector2(float.MinValue));
        foreach (ref var point in points)
        {
            point = point with { Position = new Vector2(Pixels(point.Position.X), -Pixels(point.Position.Y)) };
            (low, high) = (Vector2.Min(low, point.Position), Vector2.Max(high, point.Position));
        }

        if (points.IsEmpty)
        {
            return new DrawnGlyph(codePoint, new Glyph { Advance = advance }, []);
        }

        if (Math.Max(Math.Max(-low.X, -low.Y), Math.Max(high.X, high.Y)) > _pixelSize * LargestGlyphInEms)
        {
            throw _file.Damaged();
        }

        var corner = new Vector2(MathF.Floor(low.X), MathF.Floor(low.Y));
        (int width, int height) = ((int)MathF.Ceiling(high.X - corner.X), (int)MathF.Ceiling(high.Y - corner.Y));
        ContentLimits.Check(
            _file.Path, "pixels in the font's pages", _pixelsDrawn += width * height, ContentLimits.ImagePixels);
        var rasterizer = new GlyphRasterizer(width, height);
        for (int i = 0, start = 0; i < points.Length; i++)
        {
            points[i] = points[i] with { Position = points[i].Position - corner };
            if (points[i].EndsContour)
            {
                rasterizer.AddContour(points[start..(i + 1)]);
                start = i + 1;
            }
        }

        var metrics = new Glyph(0, 0, 0, width, height, (int)corner.X, Ascent + (int)corner.Y, advance);
        return new DrawnGlyph(codePoint, metrics, rasterizer.Coverage());
    }
}
