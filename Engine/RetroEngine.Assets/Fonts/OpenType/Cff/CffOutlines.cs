namespace RetroEngine.Assets;

/// <summary>The cubic outlines of a font's 'CFF ' table, in which each glyph is a small program.</summary>
internal sealed class CffOutlines : IGlyphOutlines
{
    /// <summary>Dictionaries are some hundreds of bytes, and a font may name the same one many times.</summary>
    private const int MaxPrivateSize = 65_535;

    private readonly OpenTypeFile _file;
    private readonly int _table;
    private readonly CffDictionary _top;
    private readonly CffIndex _globalRoutines;
    private readonly CffIndex _charstrings;
    private readonly Dictionary<int, CffIndex?> _localRoutines = [];

    public CffOutlines(OpenTypeFile file, int table)
    {
        _file = file;
        _table = table;
        int headerSize = file.Byte(table + 2);
        var names = new CffIndex(file, table + headerSize);
        var fonts = new CffIndex(file, names.End);
        var strings = new CffIndex(file, fonts.End);
        _globalRoutines = new CffIndex(file, strings.End);
        _top = new CffDictionary(fonts[0]);
        _charstrings = new CffIndex(file, PlaceOf(CffKey.Charstrings) ?? throw file.Damaged());
    }

    public List<OutlinePoint> Read(int glyph)
    {
        int subfont = SubfontOf(glyph);
        if (!_localRoutines.TryGetValue(subfont, out var routines))
        {
            routines = FindRoutines(subfont);
            _localRoutines[subfont] = routines;
        }

        return new Charstring(_file, _globalRoutines, routines).Draw(_charstrings[glyph]);
    }

    private int? PlaceOf(CffKey key) => _top[key] is [int offset] ? _table + offset : null;

    /// <summary>Large fonts, such as East Asia's, are divided into subfonts with routines of their own.</summary>
    private int SubfontOf(int glyph)
    {
        const int RangeSize = 3;
        if (PlaceOf(CffKey.FontSelector) is not { } selector)
        {
            return 0;
        }

        bool hasByteForEachGlyph = _file.Byte(selector) == 0;
        if (hasByteForEachGlyph)
        {
            return _file.Byte(selector + 1 + glyph);
        }

        // A range is its first glyph and its subfont.
        int ranges = selector + 3;
        int following = _file.LowerBound(ranges, RangeSize, _file.UInt16(selector + 1), glyph + 1);
        return _file.Byte(ranges + ((following - 1) * RangeSize) + 2);
    }

    private CffIndex? FindRoutines(int subfont)
    {
        var font = PlaceOf(CffKey.FontDictionaries) is { } subfonts
            ? new CffDictionary(new CffIndex(_file, subfonts)[subfont])
            : _top;
        if (font[CffKey.Private] is not [int size and <= MaxPrivateSize, int offset])
        {
            return null;
        }

        var own = new CffDictionary(new ByteReader(_file.Slice(_table + offset, size), _file.Path));
        return own[CffKey.Subroutines] is [int routines] ? new CffIndex(_file, _table + offset + routines) : null;
    }
}
