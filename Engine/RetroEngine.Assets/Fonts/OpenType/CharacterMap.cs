namespace RetroEngine.Assets;

/// <summary>A font's 'cmap' table, which gives each character's glyph.</summary>
internal sealed class CharacterMap
{
    private const int UnicodePlatform = 0;
    private const int WindowsPlatform = 3;

    /// <summary>A symbol font keeps its characters from here on, in Unicode's private area.</summary>
    private const int SymbolBase = 0xF000;

    private readonly OpenTypeFile _file;
    private readonly int _map;
    private readonly Coverage _coverage;

    public CharacterMap(OpenTypeFile file)
    {
        _file = file;
        int table = file.Table("cmap");
        for (int i = 0; i < file.UInt16(table + 2); i++)
        {
            int record = table + 4 + (i * 8);
            int map = table + file.Int32(record + 4);
            var coverage = CoverageOf(file.UInt16(record), file.UInt16(record + 2), (Format)file.UInt16(map));
            if (coverage > _coverage)
            {
                _map = map;
                _coverage = coverage;
            }
        }

        if (_coverage == Coverage.None)
        {
            throw new ContentException(file.Path, "the font has no character map");
        }
    }

    private enum Format
    {
        Bytes = 0,
        Segments = 4,
        OneRange = 6,
        Groups = 12,
    }

    /// <summary>What one of a font's maps covers, from the worst to the best.</summary>
    private enum Coverage
    {
        None,
        CodePage,
        Symbols,
        BasicPlane,
        AllPlanes,
    }

    /// <summary>Gives a character's glyph number, or 0 when the font lacks it.</summary>
    public int GlyphOf(int codePoint)
    {
        int glyph = Find(codePoint);
        return glyph == 0 && _coverage == Coverage.Symbols ? Find(SymbolBase + codePoint) : glyph;
    }

    private static Coverage CoverageOf(int platform, int encoding, Format format) => (platform, encoding) switch
    {
        _ when !Enum.IsDefined(format) => Coverage.None,
        (UnicodePlatform or WindowsPlatform, _) when format == Format.Groups => Coverage.AllPlanes,
        (UnicodePlatform, _) or (WindowsPlatform, 1) => Coverage.BasicPlane,
        (WindowsPlatform, 0) => Coverage.Symbols,
        _ => Coverage.CodePage,
    };

    private int Find(int code) => (Format)_file.UInt16(_map) switch
    {
        Format.Bytes => code <= byte.MaxValue ? _file.Byte(_map + 6 + code) : 0,
        Format.OneRange => FindInRange(code),
        Format.Groups => FindInGroups(code),
        _ => FindInSegments(code),
    };

    private int FindInRange(int code)
    {
        int index = code - _file.UInt16(_map + 6);
        int count = _file.UInt16(_map + 8);
        return index >= 0 && index < count ? _file.UInt16(_map + 10 + (index * 2)) : 0;
    }

    /// <summary>A group is a first code, a last code and the first code's glyph.</summary>
    private int FindInGroups(int code)
    {
        const int GroupSize = 12;
        int count = _file.Int32(_map + 12);
        int groups = _map + 16;
        int index = _file.LowerBound(groups + 4, GroupSize, count, code, hasWideKeys: true);
        int group = groups + (index * GroupSize);
        bool isInside = index < count && _file.Int32(group) <= code;
        return isInside ? (ushort)(_file.Int32(group + 8) + code - _file.Int32(group)) : 0;
    }

    /// <summary>Four parallel arrays: last codes, first codes, deltas, and offsets into a list of glyphs.</summary>
    private int FindInSegments(int code)
    {
        int arraySize = _file.UInt16(_map + 6);
        int lastCodes = _map + 14;
        int segment = _file.LowerBound(lastCodes, 2, arraySize / 2, code) * 2;
        int firstCodeAt = lastCodes + arraySize + 2 + segment;
        if (segment >= arraySize || _file.UInt16(firstCodeAt) > code || code == ushort.MaxValue)
        {
            return 0;
        }

        int delta = _file.UInt16(firstCodeAt + arraySize);
        int offsetAt = firstCodeAt + (2 * arraySize);
        int offset = _file.UInt16(offsetAt);
        if (offset == 0)
        {
            return (ushort)(code + delta);
        }

        int glyph = _file.UInt16(offsetAt + offset + (2 * (code - _file.UInt16(firstCodeAt))));
        return glyph == 0 ? 0 : (ushort)(glyph + delta);
    }
}
