namespace RetroEngine.Assets;

/// <summary>Pair kerning from a font's GPOS 'kern' feature, or else from its older 'kern' table.</summary>
internal sealed class PairKerning
{
    private const int MaxSubtables = 256;

    /// <summary>Each script and language has a feature of its own, and they mostly name the same lookups.</summary>
    private const int MaxLookupMentions = MaxSubtables * 16;

    private const int PairLookup = 2;
    private const int ExtensionLookup = 9;

    private readonly OpenTypeFile _file;
    private readonly List<int> _subtables = [];

    public PairKerning(OpenTypeFile file)
    {
        _file = file;
        if (!file.TryGetTable("GPOS", out int table))
        {
            return;
        }

        int features = table + file.UInt16(table + 6);
        int lookups = table + file.UInt16(table + 8);
        foreach (int number in KerningLookups(features))
        {
            AddSubtables(lookups + file.UInt16(lookups + 2 + (number * 2)));
        }
    }

    /// <summary>Gives the adjustment between two glyphs in font units.</summary>
    public int Between(int left, int right)
    {
        foreach (int subtable in _subtables)
        {
            if (FromPairAdjustment(subtable, left, right) is { } amount)
            {
                return amount;
            }
        }

        return _subtables.Count == 0 && _file.TryGetTable("kern", out int table) ? FromKern(table, left, right) : 0;
    }

    private IEnumerable<int> KerningLookups(int features)
    {
        const int RecordSize = 6;
        return Enumerable.Range(0, _file.UInt16(features))
            .Select(index => features + 2 + (index * RecordSize))
            .Where(record => _file.Tag(record) == "kern")
            .Select(record => features + _file.UInt16(record + 4))
            .SelectMany(feature => Offsets(0, feature + 2))
            .Take(MaxLookupMentions)
            .Distinct()
            .Order()
            .Take(MaxSubtables);
    }

    private void AddSubtables(int lookup)
    {
        // An extension holds the true kind, and an offset of 32 bits to the true subtable.
        bool isExtension = _file.UInt16(lookup) == ExtensionLookup;
        foreach (int at in Offsets(lookup, lookup + 4).Take(MaxSubtables - _subtables.Count))
        {
            if (_file.UInt16(isExtension ? at + 2 : lookup) == PairLookup)
            {
                _subtables.Add(isExtension ? at + _file.Int32(at + 4) : at);
            }
        }
    }

    /// <summary>Reads only the first subtable, when it is horizontal and a plain list of pairs.</summary>
    private int FromKern(int table, int left, int right)
    {
        const int RecordSize = 6;
        bool isPlain = _file.UInt16(table) == 0 && _file.UInt16(table + 2) > 0 && _file.UInt16(table + 8) == 1;
        if (!isPlain)
        {
            return 0;
        }

        uint pair = (uint)((left << 16) | right);
        int count = _file.UInt16(table + 10);
        int records = table + 18;
        int index = _file.LowerBound(records, RecordSize, count, pair, hasWideKeys: true);
        int record = records + (index * RecordSize);
        return index < count && (uint)_file.Int32(record) == pair ? _file.Int16(record + 4) : 0;
    }

    /// <summary>Reads a count and then that many offsets from an origin.</summary>
    private IEnumerable<int> Offsets(int origin, int countAt) =>
        Enumerable.Range(0, _file.UInt16(countAt)).Select(i => origin + _file.UInt16(countAt + 2 + (i * 2)));

    private int? FromPairAdjustment(int table, int left, int right)
    {
        const int AdvanceBit = 4;
        uint format = (uint)_file.UInt16(table + 4);
        int covered = CoverageIndex(table + _file.UInt16(table + 2), left);
        if (covered < 0 || (format & AdvanceBit) == 0)
        {
            return null;
        }

        // A pair has two bytes for each bit in the formats of its two glyphs.
        int size = 2 * (BitOperations.PopCount(format) + BitOperations.PopCount((uint)_file.UInt16(table + 6)));
        int advance = 2 * BitOperations.PopCount(format & (AdvanceBit - 1));
        bool listsGlyphs = _file.UInt16(table) == 1;
        if (listsGlyphs)
        {
            int set = table + _file.UInt16(table + 10 + (covered * 2));
            int index = _file.LowerBound(set + 2, size + 2, _file.UInt16(set), right);
            int record = set + 2 + (index * (size + 2));
            return index < _file.UInt16(set) && _file.UInt16(record) == right
                ? _file.Int16(record + 2 + advance)
                : null;
        }

        int row = ClassOf(table + _file.UInt16(table + 8), left);
        int column = ClassOf(table + _file.UInt16(table + 10), right);
        int columns = _file.UInt16(table + 14);
        return _file.Int16(table + 16 + (((row * columns) + column) * size) + advance);
    }

    /// <summary>A glyph's place among those that a table lists, singly or in ranges; -1 if it is not there.</summary>
    private int CoverageIndex(int table, int glyph)
    {
        if (_file.UInt16(table) == 1)
        {
            int count = _file.UInt16(table + 2);
            int index = _file.LowerBound(table + 4, 2, count, glyph);
            return index < count && _file.UInt16(table + 4 + (index * 2)) == glyph ? index : -1;
        }

        return RangeOf(table, glyph) is { } range ? _file.UInt16(range + 4) + glyph - _file.UInt16(range) : -1;
    }

    private int ClassOf(int table, int glyph)
    {
        if (_file.UInt16(table) == 1)
        {
            int index = glyph - _file.UInt16(table + 2);
            return index >= 0 && index < _file.UInt16(table + 4) ? _file.UInt16(table + 6 + (index * 2)) : 0;
        }

        return RangeOf(table, glyph) is { } range ? _file.UInt16(range + 4) : 0;
    }

    /// <summary>Finds the record of first glyph, last glyph and value that holds the glyph.</summary>
    private int? RangeOf(int table, int glyph)
    {
        int count = _file.UInt16(table + 2);
        int index = _file.LowerBound(table + 6, 6, count, glyph);
        return index < count && _file.UInt16(table + 4 + (index * 6)) <= glyph ? table + 4 + (index * 6) : null;
    }
}
