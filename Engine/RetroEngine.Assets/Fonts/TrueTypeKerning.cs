namespace RetroEngine.Assets;

/// <summary>Pair kerning from a font's GPOS 'kern' feature, or else from its older 'kern' table.</summary>
internal sealed class TrueTypeKerning
{
    private const int MostSubtables = 256;
    private const int PairAdjustment = 2;
    private const int Extension = 9;

    private readonly TrueTypeFile _file;
    private readonly List<int> _subtables = [];

    public TrueTypeKerning(TrueTypeFile file)
    {
        _file = file;
        if (!file.TryGetTable("GPOS", out int table))
        {
            return;
        }

        (int features, int lookups) = (table + file.UInt16(table + 6), table + file.UInt16(table + 8));
        var used = Enumerable.Range(0, file.UInt16(features))
            .Where(i => file.Tag(features + 2 + (i * 6)) == "kern")
            .Select(i => features + file.UInt16(features + 6 + (i * 6)))
            .SelectMany(feature => Offsets(0, feature + 2));
        foreach (int number in new SortedSet<int>(used.Take(MostSubtables * 16)).Take(MostSubtables))
        {
            int lookup = lookups + file.UInt16(lookups + 2 + (number * 2));
            foreach (int at in Offsets(lookup, lookup + 4).Take(MostSubtables - _subtables.Count))
            {
                bool extended = file.UInt16(lookup) == Extension;
                if (file.UInt16(extended ? at + 2 : lookup) == PairAdjustment)
                {
                    _subtables.Add(extended ? at + file.Int32(at + 4) : at);
                }
            }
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

        // Only the first subtable, when it is horizontal and a plain list of pairs.
        if (_subtables.Count > 0 || !_file.TryGetTable("kern", out int table) || _file.UInt16(table) != 0
            || _file.UInt16(table + 2) == 0 || _file.UInt16(table + 8) != 1)
        {
            return 0;
        }

        (uint pair, int count) = ((uint)((left << 16) | right), _file.UInt16(table + 10));
        int index = _file.LowerBound(table + 18, 6, count, pair, wideKeys: true);
        return index < count && (uint)_file.Int32(table + 18 + (index * 6)) == pair
            ? _file.Int16(table + 22 + (index * 6))
            : 0;
    }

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

        int size = 2 * (BitOperations.PopCount(format) + BitOperations.PopCount((uint)_file.UInt16(table + 6)));
        int advance = 2 * BitOperations.PopCount(format & (AdvanceBit - 1));
        if (_file.UInt16(table) == 1)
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
        return _file.Int16(table + 16 + (((row * _file.UInt16(table + 14)) + column) * size) + advance);
    }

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
