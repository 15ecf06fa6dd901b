using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>An outline font at one size. It draws a page of neighbouring characters when one is asked for.</summary>
internal sealed class OutlineFont : FontData
{
    private const int MaxReachInEms = 8;
    private const int AsciiCharacters = 128;

    private readonly OpenTypeFile _file;
    private readonly CharacterMap _characters;
    private readonly IGlyphOutlines _outlines;
    private readonly PairKerning _kerning;
    private readonly int _pixelSize;
    private readonly int _pageCharacters;
    private readonly Dictionary<int, Glyph> _glyphs = [];
    private readonly Dictionary<(int Left, int Right), int> _pairs = [];
    private readonly HashSet<int> _drawnPages = [];
    private long _pixelsLeft = ContentLimits.ImagePixels;

    public OutlineFont(OpenTypeFile file, int pixelSize)
    {
        _file = file;
        _outlines = OutlinesOf(file);
        _characters = new CharacterMap(file);
        _kerning = new PairKerning(file);
        _pixelSize = pixelSize;

        // Large letters are costly, and a title needs few.
        _pageCharacters = pixelSize <= 48 ? AsciiCharacters : 8;
        Ascent = (int)MathF.Ceiling(Pixels(file.Ascender));
        LineHeight = Math.Max(Ascent + (int)MathF.Ceiling(Pixels(file.LineGap - file.Descender)), 1);
        for (int page = 0; page < AsciiCharacters / _pageCharacters; page++)
        {
            DrawPage(page);
        }
    }

    public override bool TryGetGlyph(int codePoint, out Glyph glyph)
    {
        if (codePoint >= 0 && !_drawnPages.Contains(codePoint / _pageCharacters))
        {
            DrawPage(codePoint / _pageCharacters);
        }

        return _glyphs.TryGetValue(codePoint, out glyph);
    }

    public override int Kerning(int left, int right)
    {
        if (!_pairs.TryGetValue((left, right), out int amount))
        {
            try
            {
                int units = _kerning.Between(_characters.GlyphOf(left), _characters.GlyphOf(right));
                amount = (int)MathF.Round(Pixels(units));
            }
            catch (ContentException)
            {
                // A damaged pair is set without kerning.
            }

            _pairs[(left, right)] = amount;
        }

        return amount;
    }

    private static IGlyphOutlines OutlinesOf(OpenTypeFile file)
    {
        if (file.TryGetTable("CFF2", out _))
        {
            throw new ContentException(file.Path, "variable .otf fonts cannot be read; use a static or .ttf version");
        }

        return file.TryGetTable("CFF ", out int table) ? new CffOutlines(file, table) : new TrueTypeOutlines(file);
    }

    private float Pixels(float units) => units * _pixelSize / _file.UnitsPerEm;

    /// <summary>Once the pages are full, characters get the stand-in: a font may be drawn at any size later.</summary>
    private void DrawPage(int page)
    {
        _drawnPages.Add(page);
        var drawn = new List<DrawnGlyph>();
        foreach (int codePoint in Enumerable.Range(page * _pageCharacters, _pageCharacters))
        {
            try
            {
                int glyph = codePoint >= ' ' ? _characters.GlyphOf(codePoint) : 0;
                if (glyph > 0 && _pixelsLeft > 0)
                {
                    drawn.Add(Draw(codePoint, glyph));
                }
            }
            catch (ContentException) when (codePoint >= AsciiCharacters)
            {
                // ASCII is drawn while loading. Later there is no load to fail, so the character gets the stand-in.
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
        var points = CollectionsMarshal.AsSpan(_outlines.Read(glyph));
        if (points.IsEmpty)
        {
            return new DrawnGlyph(codePoint, new Glyph { Advance = advance }, []);
        }

        var (low, high) = ScaleToPixels(points);
        var corner = new Vector2(MathF.Floor(low.X), MathF.Floor(low.Y));
        int width = (int)MathF.Ceiling(high.X - corner.X);
        int height = (int)MathF.Ceiling(high.Y - corner.Y);
        _pixelsLeft -= width * height;

        var rasterizer = new GlyphRasterizer(width, height);
        int start = 0;
        for (int i = 0; i < points.Length; i++)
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

    /// <summary>Turns font units into pixels with y down, and gives the box around the points.</summary>
    private (Vector2 Low, Vector2 High) ScaleToPixels(Span<OutlinePoint> points)
    {
        var reach = new Vector2(_pixelSize * MaxReachInEms);
        var low = new Vector2(float.MaxValue);
        var high = new Vector2(float.MinValue);
        foreach (ref var point in points)
        {
            point = point with { Position = new Vector2(Pixels(point.Position.X), -Pixels(point.Position.Y)) };
            if (!Vector2.LessThanOrEqualAll(Vector2.Abs(point.Position), reach))
            {
                throw _file.Damaged();
            }

            low = Vector2.Min(low, point.Position);
            high = Vector2.Max(high, point.Position);
        }

        return (low, high);
    }
}
