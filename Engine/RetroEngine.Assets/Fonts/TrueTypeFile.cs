using System.Buffers.Binary;

namespace RetroEngine.Assets;

/// <summary>
/// A TrueType file's tables, character map and metrics, with every read checked. Fonts arrive in mods, and
/// stb_truetype follows a file's offsets through raw pointers.
/// </summary>
internal sealed class TrueTypeFile
{
    private readonly byte[] _bytes;
    private readonly Dictionary<string, int> _tables = [];
    private readonly int _characterMap;
    private readonly bool _isSymbolFont;

    public TrueTypeFile(byte[] bytes, string path)
    {
        (_bytes, Path) = (bytes, path);
        int start = bytes.AsSpan().StartsWith("ttcf"u8) ? Int32(12) : 0;
        if (Int32(start) != 0x10000 && Tag(start) != "true")
        {
            throw new ContentException(path, Tag(start) is "OTTO" or "wOFF" or "wOF2"
                ? "fonts with PostScript outlines and web fonts cannot be read; use the font's .ttf version"
                : "this is not a TrueType font or a BMFont file");
        }

        for (int i = 0; i < UInt16(start + 4); i++)
        {
            int record = start + 12 + (i * 16);
            Slice(Int32(record + 8), Int32(record + 12));
            _tables[Tag(record)] = Int32(record + 8);
        }

        (Outlines, UnitsPerEm) = (Table("glyf"), UInt16(Table("head") + 18));
        (Ascender, Descender, LineGap) = (Int16(Table("hhea") + 4), Int16(Table("hhea") + 6), Int16(Table("hhea") + 8));
        (_characterMap, _isSymbolFont) = BestCharacterMap();
        if (UnitsPerEm < 16)
        {
            throw Damaged();
        }
    }

    public string Path { get; }

    public int Outlines { get; }

    public int UnitsPerEm { get; }

    public int Ascender { get; }

    public int Descender { get; }

    public int LineGap { get; }

    public int Byte(int at) => Slice(at, 1)[0];

    public int Int16(int at) => BinaryPrimitives.ReadInt16BigEndian(Slice(at, 2));

    public int UInt16(int at) => BinaryPrimitives.ReadUInt16BigEndian(Slice(at, 2));

    public int Int32(int at) => BinaryPrimitives.ReadInt32BigEndian(Slice(at, 4));

    public string Tag(int at) => System.Text.Encoding.Latin1.GetString(Slice(at, 4));

    public bool TryGetTable(string tag, out int at) => _tables.TryGetValue(tag, out at);

    public int Table(string tag) => TryGetTable(tag, out int at)
        ? at
        : throw new ContentException(Path, $"the font has no '{tag}' table; use a TrueType font with outlines");

    public ContentException Damaged() => new(Path, "the font is damaged or cut short");

    public int Advance(int glyph) => UInt16(Table("hmtx") + (4 * Math.Min(glyph, UInt16(Table("hhea") + 34) - 1)));

    /// <summary>Gives a character's glyph number, or 0 when the font lacks it.</summary>
    public int GlyphOf(int codePoint)
    {
        int glyph = Lookup(codePoint);
        return glyph == 0 && _isSymbolFont ? Lookup(0xF000 + codePoint) : glyph;
    }

    /// <summary>
    /// Finds the first of the sorted records whose key is not below the wanted one; the count if none is.
    /// </summary>
    public int LowerBound(int firstKeyAt, int stride, int count, long wanted, bool wideKeys = false)
    {
        (int low, int high) = (0, count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            int at = firstKeyAt + (middle * stride);
            (low, high) = (wideKeys ? (long)(uint)Int32(at) : UInt16(at)) < wanted ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private ReadOnlySpan<byte> Slice(int at, int length) =>
        at >= 0 && length >= 0 && at <= _bytes.Length - length ? _bytes.AsSpan(at, length) : throw Damaged();

    private (int At, bool IsSymbol) BestCharacterMap()
    {
        int maps = Table("cmap");
        (int best, int bestRank) = (0, 0);
        for (int i = 0; i < UInt16(maps + 2); i++)
        {
            int record = maps + 4 + (i * 8);
            int at = maps + Int32(record + 4);
            int rank = (UInt16(record), UInt16(record + 2), UInt16(at)) switch
            {
                (_, _, not (0 or 4 or 6 or 12)) => 0,
                (0 or 3, _, 12) => 4,
                (0, _, _) or (3, 1, _) => 3,
                (3, 0, _) => 2,
                _ => 1,
            };
            (best, bestRank) = rank > bestRank ? (at, rank) : (best, bestRank);
        }

        return bestRank > 0 ? (best, bestRank == 2) : throw new ContentException(Path, "the font has no character map");
    }

    private int Lookup(int code)
    {
        int map = _characterMap;
        switch (UInt16(map))
        {
            case 0:
                return code < 256 ? Byte(map + 6 + code) : 0;
            case 6:
                int index = code - UInt16(map + 6);
                return index >= 0 && index < UInt16(map + 8) ? UInt16(map + 10 + (index * 2)) : 0;
            case 12:
                int groups = Int32(map + 12);
                int found = LowerBound(map + 20, 12, groups, code, wideKeys: true);
                int group = map + 16 + (found * 12);
                return found < groups && Int32(group) <= code ? (ushort)(Int32(group + 8) + code - Int32(group)) : 0;
            default:
                // Four parallel arrays: last codes, first codes, deltas, and offsets into a list of glyphs.
                int size = UInt16(map + 6);
                int segment = LowerBound(map + 14, 2, size / 2, code) * 2;
                int first = map + 16 + size + segment;
                if (segment >= size || UInt16(first) > code || code == 0xFFFF)
                {
                    return 0;
                }

                (int delta, int offset) = (UInt16(first + size), UInt16(first + (2 * size)));
                int glyph = offset == 0 ? code : UInt16(first + (2 * size) + offset + (2 * (code - UInt16(first))));
                return offset != 0 && glyph == 0 ? 0 : (ushort)(glyph + delta);
        }
    }
}
